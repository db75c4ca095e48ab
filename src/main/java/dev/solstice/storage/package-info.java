/** Paths that cannot lead out of their folder, and writes that cannot be half done. */
@NullMarked
package dev.solstice.storage;

import org.jspecify.annotations.NullMarked;
