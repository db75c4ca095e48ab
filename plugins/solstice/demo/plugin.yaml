name: Demo
description: A to-do list that shows how a component is written.
package: solstice.demo
