/** Turns a request for a page into its reply: Winter's page cycle, and the tags, functions and objects it gives to Twig. */
@NullMarked
package dev.solstice.render;

import org.jspecify.annotations.NullMarked;
