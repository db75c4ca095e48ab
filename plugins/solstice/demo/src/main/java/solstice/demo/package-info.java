/** A plugin with one component, small enough to read as an example. */
@NullMarked
package solstice.demo;

import org.jspecify.annotations.NullMarked;
