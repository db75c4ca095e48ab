/** Builds templates from tokens. */
@NullMarked
package dev.solstice.twig.parser;

import org.jspecify.annotations.NullMarked;
