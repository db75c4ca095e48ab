# This site's settings. A .env file beside config/ overrides them, and the real environment overrides both:
# solstice.active-theme is SOLSTICE_ACTIVE_THEME there. Changes need a restart.
solstice:
  # The theme to serve until one is chosen in the backend or with theme:use.
  active-theme: demo

  # Error pages show file, line and source. Leave it off on a public site.
  debug: false

  # Keep edits in the database, and leave the theme's files untouched. Several servers need this.
  # database-templates: true

  # The public address. Without it, links use the address of each request.
  # url: https://example.org

  # A theme that supplies whatever the active theme and its parents lack.
  # fallback-theme: demo

  # The folders that hold themes. The first has precedence.
  # theme-paths: [themes, /srv/shared-themes]

  # timezone: UTC

# server:
#   port: 8080
#   address: 127.0.0.1
