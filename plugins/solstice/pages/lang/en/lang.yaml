# Layouts for Winter.Pages name their tabs with this key.
editor:
  content: Content
