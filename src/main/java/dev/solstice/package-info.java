/** Solstice, a flat-file CMS for Winter CMS and October CMS themes. See {@code docs/architecture.md}. */
@NullMarked
package dev.solstice;

import org.jspecify.annotations.NullMarked;
