/** The public site over HTTP. */
@NullMarked
package dev.solstice.site;

import org.jspecify.annotations.NullMarked;
