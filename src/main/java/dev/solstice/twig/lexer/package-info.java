/** Turns Twig markup into tokens. */
@NullMarked
package dev.solstice.twig.lexer;

import org.jspecify.annotations.NullMarked;
