/** Twig's own tags. Each is parsed and run by the same few lines. */
@NullMarked
package dev.solstice.twig.tag;

import org.jspecify.annotations.NullMarked;
