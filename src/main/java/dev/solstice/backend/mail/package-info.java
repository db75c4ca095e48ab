/** The screens for the texts of mails. */
@NullMarked
package dev.solstice.backend.mail;

import org.jspecify.annotations.NullMarked;
