fields:
  description:
    label: common.note-for-editors
    type: textarea
    size: tiny
