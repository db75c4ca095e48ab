fields:
  name:
    label: Name
    span: left
    required: true
  slug:
    label: Slug
    span: right
    placeholder: Made from the name
  parent:
    label: Below
    type: relation
    emptyOption: No other category
  description:
    label: Description
    type: textarea
    size: small
