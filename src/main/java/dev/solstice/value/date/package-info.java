/** PHP's dates: {@code strtotime}, {@code date}, and the objects that templates get from them. */
@NullMarked
package dev.solstice.value.date;

import org.jspecify.annotations.NullMarked;
