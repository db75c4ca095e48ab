fields:
  title:
    label: Title
    span: left
    required: true
  url:
    label: Address
    span: right
    required: true
    rules: ['regex:/^\/[\p{L}\p{M}\p{N}\/_.-]*$/uD']
    placeholder: /about
    preset:
      field: title
      type: url
tabs:
  fields:
    layout:
      label: Layout
      tab: Settings
      type: dropdown
      redraws: true
    is_hidden:
      label: Hidden
      tab: Settings
      type: switch
      span: left
      comment: Only people who are signed in see it.
    navigation_hidden:
      label: Left out of menus
      tab: Settings
      type: switch
      span: right
      comment: Those that list pages by themselves.
    meta_title:
      label: Title for search engines
      tab: Settings
    meta_description:
      label: Description for search engines
      tab: Settings
      type: textarea
      size: small
