/** Finding plugins, deciding which version of each runs, and bringing their beans into the application. */
@NullMarked
package dev.solstice.plugin;

import org.jspecify.annotations.NullMarked;
