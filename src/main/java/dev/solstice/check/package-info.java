/** The theme checker, which finds what is wrong with a theme before anyone visits it. */
@NullMarked
package dev.solstice.check;

import org.jspecify.annotations.NullMarked;
