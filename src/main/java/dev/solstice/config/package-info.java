/** Settings: the home folder, {@code application.yml}, {@code .env}, and the few that the backend keeps in the database. */
@NullMarked
package dev.solstice.config;

import org.jspecify.annotations.NullMarked;
