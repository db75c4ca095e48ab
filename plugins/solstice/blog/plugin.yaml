name: Blog
description: Posts in nested categories, with a feed.
package: solstice.blog

permissions:
  solstice.blog.posts:
    label: Blog posts
    comment: Writing and changing any post
    roles: [publisher]
  solstice.blog.publish:
    label: Blog publishing
    comment: Deciding whether and when posts appear
    roles: [publisher]
  solstice.blog.categories:
    label: Blog categories
    comment: Adding, changing and ordering them
    roles: [publisher]

controllers:
  posts:
    model: solstice.blog.Post
    permission: solstice.blog.posts
    icon: newspaper
    description: A post appears on the site at its date, once it is published.
    sort: createdAt desc
    bulk:
      publish:
        label: Publish
        permissions: solstice.blog.publish
        set: {published: true}
      unpublish:
        label: Unpublish
        permissions: solstice.blog.publish
        set: {published: false}
  categories:
    model: solstice.blog.Category
    permission: solstice.blog.categories
    icon: tags
    description: A category lists its own posts and those of the categories below it.
    recordsPerPage: 200
