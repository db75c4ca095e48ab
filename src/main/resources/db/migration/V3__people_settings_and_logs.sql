-- The placeholders, keys and times are as in V2.

ALTER TABLE users ADD COLUMN name VARCHAR(200) ${text} DEFAULT '' NOT NULL;
-- Empty while two-factor sign-in is off. totp_step is the time step of the last code that was accepted.
ALTER TABLE users ADD COLUMN totp_secret VARCHAR(64) DEFAULT '' NOT NULL;
ALTER TABLE users ADD COLUMN totp_step BIGINT DEFAULT 0 NOT NULL;
-- The hashes of the unused codes, with spaces between them.
ALTER TABLE users ADD COLUMN recovery_codes VARCHAR(1000) DEFAULT '' NOT NULL;
UPDATE users SET role = LOWER(role);

-- The custom roles. Their permissions are names with spaces between them.
CREATE TABLE roles (
    code        VARCHAR(40)   NOT NULL PRIMARY KEY,
    name        VARCHAR(200) ${text} NOT NULL,
    permissions VARCHAR(4000) NOT NULL
);

CREATE TABLE sign_ins (
    id         VARCHAR(36)  NOT NULL PRIMARY KEY,
    login      VARCHAR(100) NOT NULL,
    outcome    VARCHAR(20)  NOT NULL,
    address    VARCHAR(200) ${text} NOT NULL,
    browser    VARCHAR(600) ${text} NOT NULL,
    created_at BIGINT       NOT NULL
);
CREATE INDEX sign_ins_by_time ON sign_ins (created_at);

-- The content is JSON. The version is a random number that each save replaces.
CREATE TABLE stored_settings (
    name_key VARCHAR(64)  NOT NULL PRIMARY KEY,
    name     VARCHAR(300) ${text} NOT NULL,
    content  ${bytes} NOT NULL,
    version  BIGINT       NOT NULL
);

-- The kind is ERROR or MISSING. Repeats are counted in one row.
CREATE TABLE site_log (
    event_key VARCHAR(64)   NOT NULL PRIMARY KEY,
    kind      VARCHAR(20)   NOT NULL,
    address   VARCHAR(1000) ${text} NOT NULL,
    detail    VARCHAR(2000) ${text} NOT NULL,
    theme     VARCHAR(255) ${text} NOT NULL,
    path      VARCHAR(1000) ${text} NOT NULL,
    line      INTEGER       NOT NULL,
    times     BIGINT        NOT NULL,
    last_at   BIGINT        NOT NULL
);
