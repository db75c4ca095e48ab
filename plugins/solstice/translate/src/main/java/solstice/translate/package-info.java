/** The part of Winter.Translate that lets a visitor choose among a theme's languages. */
@NullMarked
package solstice.translate;

import org.jspecify.annotations.NullMarked;
