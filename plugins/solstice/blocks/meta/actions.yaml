# Each is the function of that name on window.actions.
open_url:
  name: Open an address
  fields:
    href:
      label: Address
      required: true
    target: &target
      label: Where
      type: balloon-selector
      default: _self
      options: {_self: In this tab, _blank: In a new tab}
open_media:
  name: Open a file
  fields:
    media_file:
      label: File
      type: mediafinder
      required: true
    target: *target
scroll_to:
  name: Scroll
  fields:
    selector:
      label: To the element that matches
      placeholder: '#contact'
      required: true
