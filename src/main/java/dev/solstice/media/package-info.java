/** The media library, and reading and resizing images. */
@NullMarked
package dev.solstice.media;

import org.jspecify.annotations.NullMarked;
