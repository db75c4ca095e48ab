scopes:
  aisles:
  size:
  featured:
    type: switch
  released:
    type: daterange
