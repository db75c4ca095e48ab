/** Every way of changing a theme: saving, drafts, history, and moving files between the disk and the database. */
@NullMarked
package dev.solstice.theme.edit;

import org.jspecify.annotations.NullMarked;
