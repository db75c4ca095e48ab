/** doc */
@NullMarked
package dev.solstice.backup;

import org.jspecify.annotations.NullMarked;
