/** The commands of {@code solstice.jar}. Results go to stdout and errors to stderr, and failure gives a non-zero status. */
@NullMarked
package dev.solstice.cli;

import org.jspecify.annotations.NullMarked;
