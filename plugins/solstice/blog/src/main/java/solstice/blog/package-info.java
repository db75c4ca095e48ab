/** Posts in nested categories, with Winter.Blog's components and classes. */
@NullMarked
package solstice.blog;

import org.jspecify.annotations.NullMarked;
