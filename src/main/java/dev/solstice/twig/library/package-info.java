/** Twig's own filters, functions and tests. */
@NullMarked
package dev.solstice.twig.library;

import org.jspecify.annotations.NullMarked;
