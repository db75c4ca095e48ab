name: Site
form:
  fields:
    intro: {type: hint, label: About these settings, comment: They are all here.}
    title: {label: Title, default: Tea, required: true, span: left}
    slug: {label: Slug, span: right, preset: {field: title, type: slug}}
    about: {label: About, type: textarea, size: tiny}
    secret: {label: Secret, type: password}
    map: {label: Map, type: locationpicker, default: Oslo}
    locked: {label: Locked, disabled: true, default: fixed}
    unseen: {label: Unseen, hidden: true, default: away}
  tabs:
    fields:
      heading: {tab: Choices, type: section, label: Where, comment: For the shop.}
      country: {tab: Choices, label: Country, type: dropdown, default: "no", span: auto, options: {"no": Norway, se: Sweden}}
      city:
        tab: Choices
        label: City
        type: dropdown
        span: auto
        dependsOn: country
        options: {"no": {oslo: Oslo}, se: {lund: Lund, umea: Umeå}}
      count: {tab: Choices, label: Count, type: number, min: 1, max: 9, default: 3}
      side: {tab: Choices, label: Side, type: radio, options: {left: [Left, As in a book], right: Right}}
      size: {tab: Choices, label: Size, type: balloon-selector, default: s, options: {s: Small, l: Large}}
      days: {tab: Choices, label: Days, type: checkboxlist, options: {mon: Monday, tue: Tuesday}}
      agreed: {tab: Choices, label: Agreed, type: checkbox, default: true}
      sale: {tab: Choices, label: Sale, type: switch}
      until: {tab: Choices, label: Until, type: datepicker, mode: date, required: true, trigger: {action: show, field: sale, condition: checked}}
      ink: {tab: Choices, label: Ink, type: colorpicker, default: "#112233", assetVar: ink, availableColors: ["#aa0000"]}
      tags: {tab: Choices, label: Tags, type: taglist, mode: array}
      css: {tab: Texts, label: Styles, type: codeeditor, language: css}
      notes: {tab: Texts, label: Notes, type: markdown}
      story: {tab: Texts, label: Story, type: richeditor, default: '<p data-kept="yes">Once</p>'}
      photo: {tab: Files, label: Photo, type: mediafinder}
      logo: {tab: Files, label: Logo, type: fileupload, mode: image}
      address:
        tab: Lists
        label: Address
        type: nestedform
        form:
          tabs:
            fields:
              street: {tab: Place, label: Street, default: Main Street}
              phone: {tab: Contact, label: Phone}
      blocks:
        tab: Lists
        label: Blocks
        type: repeater
        groups:
          quote: {name: Quote, fields: {text: {label: Words, required: true}}}
          list: {name: List, fields: {items: {label: Items, type: repeater, prompt: Add a line, form: {fields: {line: {label: Line}}}}}}
