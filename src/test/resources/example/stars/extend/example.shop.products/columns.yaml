columns:
  rating:
