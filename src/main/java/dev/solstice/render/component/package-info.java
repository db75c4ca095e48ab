/** The API for writing components in Java, and the two that every site has. */
@NullMarked
package dev.solstice.render.component;

import org.jspecify.annotations.NullMarked;
