/** The HTTP API, for scripts and deploys. */
@NullMarked
package dev.solstice.backend.api;

import org.jspecify.annotations.NullMarked;
