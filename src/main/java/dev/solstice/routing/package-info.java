/** The {@code url} of a page: matching requests against it, and building links from it. */
@NullMarked
package dev.solstice.routing;

import org.jspecify.annotations.NullMarked;
