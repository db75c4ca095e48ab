name: Guests
description: Lets themes for Winter.User run on a site without accounts for visitors. Pages for signed-in visitors stay closed.
package: solstice.guests
