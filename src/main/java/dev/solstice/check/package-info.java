/** Finds what is likely to be wrong in templates that parse. */
@NullMarked
package dev.solstice.check;

import org.jspecify.annotations.NullMarked;
