# A component's declared properties go between these two.
fields:
  _alias:
    label: component.alias
  _others:
    label: component.other-values
    type: repeater
    prompt: component.add-a-value
    titleFrom: name
    style: collapsed
    form:
      fields:
        name:
          label: common.name
        value:
          label: component.value
          type: textarea
          size: tiny
