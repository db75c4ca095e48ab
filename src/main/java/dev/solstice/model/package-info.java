/** JPA entities with behaviours. Reflection on entities is here and nowhere else, and templates never reach it. */
@NullMarked
package dev.solstice.model;

import org.jspecify.annotations.NullMarked;
