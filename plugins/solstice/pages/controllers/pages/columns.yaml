columns:
  title:
    label: Title
    searchable: true
  url:
    label: Address
    searchable: true
  state:
    label: State
