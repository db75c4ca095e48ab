name: Translate
description: Lets visitors choose one of the theme's languages.
package: solstice.translate
