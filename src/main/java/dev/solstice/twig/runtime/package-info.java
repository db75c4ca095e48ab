/** Compiled templates and the state of a render. This is the only package that touches Pebble. */
@NullMarked
package dev.solstice.twig.runtime;

import org.jspecify.annotations.NullMarked;
