/** The first screen, made of widgets that each user arranges. */
@NullMarked
package dev.solstice.backend.dashboard;

import org.jspecify.annotations.NullMarked;
