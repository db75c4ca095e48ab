columns:
  name:
    label: Name
    searchable: true
  slug:
    label: Slug
    searchable: true
  description:
    label: Description
    sortable: false
