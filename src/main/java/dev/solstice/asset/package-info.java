/** Serves the files of themes. */
@NullMarked
package dev.solstice.asset;

import org.jspecify.annotations.NullMarked;
