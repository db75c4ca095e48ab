/** Winter's helper functions that need no page: the {@code str_*}, {@code array_*} and {@code html_*} families. */
@NullMarked
package dev.solstice.value.library;

import org.jspecify.annotations.NullMarked;
