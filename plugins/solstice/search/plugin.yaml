name: Search
description: Full-text search and a sitemap, over all that visitors can see.
package: solstice.search
