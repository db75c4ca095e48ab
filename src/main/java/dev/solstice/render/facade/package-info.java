/** The classes and helper functions through which code sections reach the request and the CMS. */
@NullMarked
package dev.solstice.render.facade;

import org.jspecify.annotations.NullMarked;
