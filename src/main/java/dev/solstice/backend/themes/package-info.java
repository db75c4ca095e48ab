/** The theme selector, what it can do with a theme, and the customizer. */
@NullMarked
package dev.solstice.backend.themes;

import org.jspecify.annotations.NullMarked;
