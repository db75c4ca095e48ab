/** What all of the backend's screens share: their frame, their text, their forms and who may reach them. */
@NullMarked
package dev.solstice.backend;

import org.jspecify.annotations.NullMarked;
