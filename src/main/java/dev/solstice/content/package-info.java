/** What plugins that bring content have in common: being found, being in menus, and being kept in a theme's files. */
@NullMarked
package dev.solstice.content;

import org.jspecify.annotations.NullMarked;
