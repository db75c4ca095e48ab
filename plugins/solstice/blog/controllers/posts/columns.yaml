columns:
  title:
    label: Title
    searchable: true
  slug:
    label: Slug
    invisible: true
  categories:
    label: Categories
  authorName:
    label: Author
  published:
    label: Published
    type: switch
  publishedAt:
    label: Date
    type: datetime
  createdAt:
    label: Created
    type: date
