/** Winter.Pages' static pages, menus, snippets and layout fields. */
@NullMarked
package solstice.pages;

import org.jspecify.annotations.NullMarked;
