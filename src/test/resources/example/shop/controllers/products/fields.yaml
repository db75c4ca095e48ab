fields:
  name:
  slug:
  price:
    type: number
    permissions: example.shop.prices
  size:
    type: dropdown
  released:
    type: datepicker
    mode: date
  featured:
    type: switch
  aisles:
    type: relation
  parts:
    type: repeater
    form:
      fields:
        title:
