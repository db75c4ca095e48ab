/** The editor for a theme's files. */
@NullMarked
package dev.solstice.backend.editor;

import org.jspecify.annotations.NullMarked;
