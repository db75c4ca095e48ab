/** Writing a site as plain files. */
@NullMarked
package dev.solstice.export;

import org.jspecify.annotations.NullMarked;
