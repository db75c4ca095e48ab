/** The request and the response as a page sees them. */
@NullMarked
package dev.solstice.render.http;

import org.jspecify.annotations.NullMarked;
