/** The kinds of expression. */
@NullMarked
package dev.solstice.twig.node;

import org.jspecify.annotations.NullMarked;
