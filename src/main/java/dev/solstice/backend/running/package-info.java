/** The dashboard, the logs and the site's settings. */
@NullMarked
package dev.solstice.backend.running;

import org.jspecify.annotations.NullMarked;
