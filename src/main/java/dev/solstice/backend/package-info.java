/** The screens under {@code /backend}. */
@NullMarked
package dev.solstice.backend;

import org.jspecify.annotations.NullMarked;
