/** Winter's tags, filters and functions for Twig. */
@NullMarked
package dev.solstice.render.markup;

import org.jspecify.annotations.NullMarked;
