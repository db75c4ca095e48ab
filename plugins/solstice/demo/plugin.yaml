name: Demo
description: A to-do list that shows how a component is written.
configuration: solstice.demo.DemoPlugin
