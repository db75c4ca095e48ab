fields:
  text:
    label: mail-view.source
    type: codeeditor
    language: twig
    size: giant
    comment: mail-view.settings-then-plain-text
