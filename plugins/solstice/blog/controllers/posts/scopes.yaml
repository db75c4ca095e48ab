scopes:
  categories:
    label: Category
  published:
    label: Published
    type: switch
  publishedAt:
    label: Date
    type: daterange
