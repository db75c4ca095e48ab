-- ${bytes} is the database's type for long binary data, and ${text} asks MySQL for all of Unicode.
-- A file_key is the SHA-256 of a theme's name and a path. Unlike them it fits an index, and compares exactly everywhere.
-- Times are milliseconds since 1970.

-- One row. Every write locks it, and counts it up.
CREATE TABLE theme_clock (
    id   INTEGER NOT NULL PRIMARY KEY,
    tick BIGINT  NOT NULL
);
INSERT INTO theme_clock (id, tick) VALUES (1, 0);

-- The kind is SOURCE, ASSET or DELETION. base_hash is that of the file which the row hid when it was made.
CREATE TABLE theme_files (
    file_key    VARCHAR(64) NOT NULL PRIMARY KEY,
    theme       VARCHAR(255) ${text} NOT NULL,
    path        VARCHAR(1000) ${text} NOT NULL,
    kind        VARCHAR(20) NOT NULL,
    content     ${bytes} NOT NULL,
    hash        VARCHAR(64) NOT NULL,
    base_hash   VARCHAR(64) NOT NULL,
    modified_at BIGINT      NOT NULL,
    tick        BIGINT      NOT NULL
);

-- A revision that removes a file keeps the content that it removed.
CREATE TABLE theme_revisions (
    id         BIGINT       NOT NULL PRIMARY KEY,
    theme_key  VARCHAR(64)  NOT NULL,
    file_key   VARCHAR(64)  NOT NULL,
    theme      VARCHAR(255) ${text} NOT NULL,
    path       VARCHAR(1000) ${text} NOT NULL,
    action     VARCHAR(20)  NOT NULL,
    removes    BOOLEAN      NOT NULL,
    note       VARCHAR(1100) ${text} NOT NULL,
    author     VARCHAR(100) NOT NULL,
    created_at BIGINT       NOT NULL,
    hash       VARCHAR(64)  NOT NULL,
    content    ${bytes} NOT NULL
);
CREATE INDEX theme_revisions_by_file ON theme_revisions (file_key, id);
CREATE INDEX theme_revisions_by_theme ON theme_revisions (theme_key, id);

CREATE TABLE theme_drafts (
    author       VARCHAR(100) NOT NULL,
    file_key     VARCHAR(64)  NOT NULL,
    theme_key    VARCHAR(64)  NOT NULL,
    path         VARCHAR(1000) ${text} NOT NULL,
    content      ${bytes} NOT NULL,
    base_hash    VARCHAR(64)  NOT NULL,
    base_content ${bytes} NOT NULL,
    modified_at  BIGINT       NOT NULL,
    PRIMARY KEY (author, file_key)
);

CREATE TABLE api_tokens (
    id         VARCHAR(36)  NOT NULL PRIMARY KEY,
    user_id    VARCHAR(36)  NOT NULL,
    hash       VARCHAR(64)  NOT NULL UNIQUE,
    name       VARCHAR(200) ${text} NOT NULL,
    created_at BIGINT       NOT NULL,
    FOREIGN KEY (user_id) REFERENCES users (id) ON DELETE CASCADE
);

-- Spring Session names these tables and columns, in capitals.
CREATE TABLE SPRING_SESSION (
    PRIMARY_ID            CHAR(36) NOT NULL PRIMARY KEY,
    SESSION_ID            CHAR(36) NOT NULL UNIQUE,
    CREATION_TIME         BIGINT   NOT NULL,
    LAST_ACCESS_TIME      BIGINT   NOT NULL,
    MAX_INACTIVE_INTERVAL INTEGER  NOT NULL,
    EXPIRY_TIME           BIGINT   NOT NULL,
    PRINCIPAL_NAME        VARCHAR(100)
);
CREATE INDEX SPRING_SESSION_BY_EXPIRY ON SPRING_SESSION (EXPIRY_TIME);

CREATE TABLE SPRING_SESSION_ATTRIBUTES (
    SESSION_PRIMARY_ID CHAR(36)     NOT NULL,
    ATTRIBUTE_NAME     VARCHAR(150) NOT NULL,
    ATTRIBUTE_BYTES    ${bytes} NOT NULL,
    PRIMARY KEY (SESSION_PRIMARY_ID, ATTRIBUTE_NAME),
    FOREIGN KEY (SESSION_PRIMARY_ID) REFERENCES SPRING_SESSION (PRIMARY_ID) ON DELETE CASCADE
);
