/** The life cycle of a page: its code, components, handlers, partials and layout. */
@NullMarked
package dev.solstice.render;

import org.jspecify.annotations.NullMarked;
