fields:
  name:
    label: common.name
    placeholder: Solstice
    rules: max:60
    comment: branding.shown-in-the-menu
  logo:
    label: branding.logo
    type: fileupload
    mode: image
    comment: branding.a-square-image-works
  colour:
    label: branding.colour
    type: colorpicker
    availableColors: ["#3a46a0", "#1f6f8b", "#1a6b3c", "#9c4a06", "#ab2a5c", "#6b3fa0"]
    rules: ["regex:/^#[0-9a-f]{3,8}$/i"]
    comment: branding.it-is-made-lighter
