fields:
  rating:
    type: stars
  slug:
    hidden: true
