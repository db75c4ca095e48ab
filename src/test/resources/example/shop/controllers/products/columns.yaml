columns:
  name:
    searchable: true
  price:
    type: number
  size:
  aisles:
  released:
    type: date
