# The keys under "post" are those that themes for Winter.Blog use.
post:
  posted_byline: "Posted in :categories on :date."
  posted_byline_no_categories: "Posted on :date."
  date_format: M d, Y
  published_by: Published by
widget:
  title: Latest posts
  none: No post has been written yet.
  published: Published
  scheduled: Scheduled
  draft: Draft
