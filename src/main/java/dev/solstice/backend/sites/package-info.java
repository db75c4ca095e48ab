/** The screens for several sites, and for exporting one. */
@NullMarked
package dev.solstice.backend.sites;

import org.jspecify.annotations.NullMarked;
