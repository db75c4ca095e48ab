/** What went wrong on the site, for the backend to show. */
@NullMarked
package dev.solstice.log;

import org.jspecify.annotations.NullMarked;
