columns:
  name:
    label: Name
    searchable: true
  visible:
    label: Shown
    type: switch
  updatedAt:
    label: Changed
    type: datetime
