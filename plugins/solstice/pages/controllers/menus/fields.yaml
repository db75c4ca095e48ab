fields:
  name:
    label: Name
    required: true
  code:
    label: Code
    context: create
    placeholder: Made from the name
  items:
    label: Items
    type: menuitems
    prompt: Add an item
    options:
      label: Options
      type: nestedform
      collapsed: true
      form:
        fields:
          isHidden:
            label: Hidden
            type: checkbox
          isExternal:
            label: Opens in a new tab
            type: checkbox
          cssClass:
            label: CSS class
