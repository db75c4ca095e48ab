CREATE TABLE solstice_blog_categories (
    id          ${id},
    version     BIGINT NOT NULL,
    name        VARCHAR(255) ${text} NOT NULL,
    slug        VARCHAR(190) ${text} NOT NULL UNIQUE,
    description ${longtext} NOT NULL,
    parent_id   BIGINT,
    sort_order  INTEGER NOT NULL,
    deleted_at  ${moment},
    FOREIGN KEY (parent_id) REFERENCES solstice_blog_categories (id)
);

CREATE TABLE solstice_blog_posts (
    id           ${id},
    version      BIGINT NOT NULL,
    title        VARCHAR(255) ${text} NOT NULL,
    slug         VARCHAR(190) ${text} NOT NULL UNIQUE,
    published    BOOLEAN NOT NULL,
    published_at ${moment},
    author       VARCHAR(100) NOT NULL,
    author_name  VARCHAR(100) ${text} NOT NULL,
    created_at   ${moment} NOT NULL,
    updated_at   ${moment} NOT NULL,
    deleted_at   ${moment}
);
-- Each has what its lists filter by, so that counting reads no row.
CREATE INDEX solstice_blog_posts_by_date ON solstice_blog_posts (published_at DESC, id DESC, published, deleted_at);
CREATE INDEX solstice_blog_posts_by_creation ON solstice_blog_posts (created_at DESC, id DESC, deleted_at);
CREATE INDEX solstice_blog_posts_by_change ON solstice_blog_posts (updated_at DESC, id DESC, deleted_at);

CREATE TABLE solstice_blog_texts (
    post_id      BIGINT NOT NULL PRIMARY KEY,
    excerpt      ${longtext} NOT NULL,
    content      ${longtext} NOT NULL,
    content_html ${longtext} NOT NULL,
    FOREIGN KEY (post_id) REFERENCES solstice_blog_posts (id) ON DELETE CASCADE
);

CREATE TABLE solstice_blog_posts_categories (
    post_id     BIGINT NOT NULL,
    category_id BIGINT NOT NULL,
    PRIMARY KEY (post_id, category_id),
    FOREIGN KEY (post_id) REFERENCES solstice_blog_posts (id) ON DELETE CASCADE,
    FOREIGN KEY (category_id) REFERENCES solstice_blog_categories (id) ON DELETE CASCADE
);
CREATE INDEX solstice_blog_posts_by_category ON solstice_blog_posts_categories (category_id, post_id);

CREATE TABLE solstice_blog_images (
    post_id BIGINT  NOT NULL,
    place   INTEGER NOT NULL,
    path    VARCHAR(1000) ${text} NOT NULL,
    PRIMARY KEY (post_id, place),
    FOREIGN KEY (post_id) REFERENCES solstice_blog_posts (id) ON DELETE CASCADE
);
