columns:
  name:
