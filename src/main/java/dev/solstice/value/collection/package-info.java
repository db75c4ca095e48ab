/** Laravel's collections and paginators. */
@NullMarked
package dev.solstice.value.collection;

import org.jspecify.annotations.NullMarked;
