name: Main menu
items:
    - title: Home
      type: cms-page
      reference: home
    - title: Guide
      type: cms-page
      reference: guide/pages
    - title: Blocks
      type: static-page
      reference: about
    - title: Blog
      type: cms-page
      reference: blog/index
    - title: Daylight
      type: cms-page
      reference: daylight
    - title: Contact
      type: cms-page
      reference: contact
    - title: Search
      type: cms-page
      reference: search
