/** Finding and starting the plugins that the jar brings. */
@NullMarked
package dev.solstice.plugin;

import org.jspecify.annotations.NullMarked;
