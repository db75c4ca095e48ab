fields:
  enabled:
    label: maintenance.close-the-site-for
    type: switch
    comment: maintenance.visitors-get-the-status
  page:
    label: maintenance.page-to-show
    type: dropdown
    emptyOption: maintenance.a-plain-message
  message:
    label: maintenance.message
    type: textarea
    size: small
    placeholder: common.the-site-is-closed
    trigger:
      action: hide
      field: page
      condition: value[*]
