/** Variables, functions and objects while PHP runs, and the library that it may call. */
@NullMarked
package dev.solstice.script.runtime;

import org.jspecify.annotations.NullMarked;
