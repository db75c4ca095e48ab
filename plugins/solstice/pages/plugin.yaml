name: Pages
description: Static pages, menus and snippets, for people who do not write templates.
package: solstice.pages

controllers:
  pages:
    heading: Content
    source: staticPageRecords
    permission: CONTENT
    icon: file-lines
    description: Drag a page up or down to move it, and sideways to nest it.
    recordsPerPage: 500
  menus:
    heading: Content
    source: menuRecords
    permission: CONTENT
    icon: sitemap
    description: A layout shows a menu by its code.
