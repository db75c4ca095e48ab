fields:
  name:
    label: common.name
    required: true
    rules: max:100
  code:
    label: common.code
    context: create
    required: true
    preset: name
    comment: site.templates-and-commands-know
  host:
    label: site.host
    span: left
    placeholder: site.any
    comment: site.such-as-shop-example
  prefix:
    label: site.path-prefix
    span: right
    placeholder: site.none
    comment: site.such-as-de
  theme:
    label: site.theme
    type: dropdown
    required: true
  locale:
    label: site.locale
    span: left
    required: true
    rules: ["regex:/^[A-Za-z]{2,3}([_-][A-Za-z0-9]{1,8}){0,3}$/D"]
  timezone:
    label: site.time-zone
    type: dropdown
    span: right
    required: true
