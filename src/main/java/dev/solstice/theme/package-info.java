/**
 * Themes as stacks of layers. Readers take an immutable {@link dev.solstice.theme.Snapshot}; every change goes through
 * {@link dev.solstice.theme.ThemeWriter}.
 */
@NullMarked
package dev.solstice.theme;

import org.jspecify.annotations.NullMarked;
