/** Code sections: an interpreter for the PHP that themes contain. */
@NullMarked
package dev.solstice.script;

import org.jspecify.annotations.NullMarked;
