/** The media library's screens, and uploads from forms. */
@NullMarked
package dev.solstice.backend.media;

import org.jspecify.annotations.NullMarked;
