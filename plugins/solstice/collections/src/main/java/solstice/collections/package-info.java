/** Content types that a theme's manifest declares, whose entries are YAML files in the theme. */
@NullMarked
package solstice.collections;

import org.jspecify.annotations.NullMarked;
