columns:
  name:
    searchable: true
  people:
    type: number
