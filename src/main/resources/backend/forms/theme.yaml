fields:
  name:
    label: common.name
    required: true
  description:
    label: theme.description
    type: textarea
    size: small
  author:
    label: common.author
    span: left
  homepage:
    label: theme.home-page
    span: right
  parent:
    label: theme.parent-theme
    type: dropdown
    emptyOption: theme.none
    comment: theme.it-supplies-every-file
