fields:
  title:
    label: common.title
  url:
    label: common.url
    comment: page.such-as-about-or
  layout:
    label: common.layout
    type: dropdown
    emptyOption: common.no-layout
  is_hidden:
    label: page.hidden
    type: switch
    comment: page.only-people-who-are
  meta_title:
    label: page.meta-title
  meta_description:
    label: page.meta-description
    type: textarea
    size: tiny
  description:
    label: common.note-for-editors
