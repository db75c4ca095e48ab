ALTER TABLE solstice_blog_categories ADD COLUMN created_at ${moment};
ALTER TABLE solstice_blog_categories ADD COLUMN updated_at ${moment};
