/** The files of a theme as text: their encodings, their sections, and the INI and YAML in them. */
@NullMarked
package dev.solstice.template;

import org.jspecify.annotations.NullMarked;
