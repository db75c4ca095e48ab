package dev.solstice.value.collection;

import dev.solstice.value.PhpArray;

/** The host of an execution that serves a request. A {@link Paginator} asks it for the query to keep in its links. */
public interface RequestQuery {
    /** The fields of the request's query string. */
    PhpArray queryFields();
}
