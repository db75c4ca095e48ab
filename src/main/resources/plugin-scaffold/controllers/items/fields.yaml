fields:
  name:
    label: Name
    required: true
  description:
    label: Description
    type: textarea
  visible:
    label: Shown on the site
    type: switch
    default: true
