fields:
  name:
    label: common.name
    required: true
  permissions:
    label: role.may-change
    type: checkboxlist
