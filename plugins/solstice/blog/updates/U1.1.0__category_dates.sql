ALTER TABLE solstice_blog_categories DROP COLUMN updated_at;
ALTER TABLE solstice_blog_categories DROP COLUMN created_at;
