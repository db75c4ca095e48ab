/** Search and the sitemap, over what an anonymous visitor can see. */
@NullMarked
package solstice.search;

import org.jspecify.annotations.NullMarked;
