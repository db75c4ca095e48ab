name: Midnight
description: The demo theme after dark. It overrides one style sheet and one partial, and inherits the rest.
author: Solstice
parent: demo
