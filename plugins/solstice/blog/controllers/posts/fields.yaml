fields:
  title:
    label: Title
    span: left
    required: true
  slug:
    label: Slug
    span: right
    placeholder: Made from the title
  published:
    label: Published
    type: switch
    span: left
    permissions: solstice.blog.publish
    comment: Until it is, only people who may write posts see it on the site.
  publishedAt:
    label: Date
    type: datepicker
    span: right
    permissions: solstice.blog.publish
    comment: A later date schedules the post. Without one, it appears when you publish it.
tabs:
  fields:
    content:
      label: Text
      tab: Text
      type: markdown
      size: huge
      required: true
      comment: Lists show what comes before a line with <!-- more -->.
    categories:
      label: Categories
      tab: Categories
      type: relation
    featuredImages:
      label: Featured images
      tab: Images
      type: fileupload
      mode: image
      multiple: true
    excerpt:
      label: Excerpt
      tab: More
      type: textarea
      size: small
      comment: Lists and the feed show this in place of the start of the text.
    authorName:
      label: Author
      tab: More
      placeholder: Your name
