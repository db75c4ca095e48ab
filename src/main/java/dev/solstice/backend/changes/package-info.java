/** The screens for drafts, history and overrides. */
@NullMarked
package dev.solstice.backend.changes;

import org.jspecify.annotations.NullMarked;
