/**
 * PHP's values, shared by everything a theme can run. A value is {@code null}, a {@code Boolean}, {@code Long},
 * {@code Double} or {@code String}, or a {@link dev.solstice.value.PhpArray}, {@link dev.solstice.value.Markup},
 * {@link dev.solstice.value.PhpClosure} or {@link dev.solstice.value.PhpObject}. No other Java object may reach a
 * template.
 */
@NullMarked
package dev.solstice.value;

import org.jspecify.annotations.NullMarked;
