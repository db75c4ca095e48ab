fields:
  name:
  products:
    type: relation
  offers:
    type: relation
  children:
    type: relation
