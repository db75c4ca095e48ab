name: __Name__
description: What this plugin is for.
# Spring finds the beans, entities and repositories in this package.
package: __vendor__.__name__

permissions:
  __vendor__.__name__.items:
    label: __Name__ items
    roles: [publisher]

controllers:
  items:
    model: __vendor__.__name__.Item
    permission: __vendor__.__name__.items
    icon: cubes
