/** Twig 3 with PHP's semantics. Our lexer and parser build trees that run on Pebble, whose types stay in here. */
@NullMarked
package dev.solstice.twig;

import org.jspecify.annotations.NullMarked;
