/** Notations that PHP reads and writes: HTML, JSON, URLs, regular expressions, {@code sprintf} and Markdown. */
@NullMarked
package dev.solstice.value.format;

import org.jspecify.annotations.NullMarked;
