/** PHP's expressions and statements. */
@NullMarked
package dev.solstice.script.node;

import org.jspecify.annotations.NullMarked;
