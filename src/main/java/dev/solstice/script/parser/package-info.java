/** Turns PHP's tokens into the nodes that run it, and notes what cannot run. */
@NullMarked
package dev.solstice.script.parser;

import org.jspecify.annotations.NullMarked;
