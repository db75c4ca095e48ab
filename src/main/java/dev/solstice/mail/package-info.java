/** Sending mail. */
@NullMarked
package dev.solstice.mail;

import org.jspecify.annotations.NullMarked;
