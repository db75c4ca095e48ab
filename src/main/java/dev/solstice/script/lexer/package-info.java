/** Cuts PHP into tokens. */
@NullMarked
package dev.solstice.script.lexer;

import org.jspecify.annotations.NullMarked;
