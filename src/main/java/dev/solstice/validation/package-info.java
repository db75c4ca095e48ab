/** Laravel's validation rules and their messages. */
@NullMarked
package dev.solstice.validation;

import org.jspecify.annotations.NullMarked;
