DROP TABLE solstice_blog_images;
DROP TABLE solstice_blog_texts;
DROP TABLE solstice_blog_posts_categories;
DROP TABLE solstice_blog_posts;
DROP TABLE solstice_blog_categories;
DELETE FROM record_revisions WHERE record_type LIKE 'solstice_blog_%';
DELETE FROM record_extras WHERE record_type LIKE 'solstice_blog_%';
DELETE FROM record_files WHERE record_type LIKE 'solstice_blog_%';
