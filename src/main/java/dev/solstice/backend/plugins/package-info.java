/** The screen that lists, enables and updates plugins. */
@NullMarked
package dev.solstice.backend.plugins;

import org.jspecify.annotations.NullMarked;
