/** Signing in and out. */
@NullMarked
package dev.solstice.backend.security;

import org.jspecify.annotations.NullMarked;
