name: Stars
description: Adds a field to another plugin's form and list, with no Java.
require: [Example.Shop]
formWidgets:
  stars:
    type: number
    min: 1
    max: 5
    view: stars
