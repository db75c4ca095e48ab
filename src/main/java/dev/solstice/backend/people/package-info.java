/** The screens for users, roles and one's own profile. */
@NullMarked
package dev.solstice.backend.people;

import org.jspecify.annotations.NullMarked;
