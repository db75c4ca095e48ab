/** The functions and classes of PHP and Laravel that code sections can call, and that need no page. */
@NullMarked
package dev.solstice.value.php;

import org.jspecify.annotations.NullMarked;
