name: Collections
description: Content types that a theme declares, each with its own screens.
package: solstice.collections
