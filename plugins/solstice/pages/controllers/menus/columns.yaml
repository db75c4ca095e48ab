columns:
  name:
    label: Name
  code:
    label: Code
  count:
    label: Items
    type: number
