/** The people who sign in to the backend, and what they may do. */
@NullMarked
package dev.solstice.account;

import org.jspecify.annotations.NullMarked;
