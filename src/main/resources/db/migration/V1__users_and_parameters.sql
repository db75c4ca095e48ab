CREATE TABLE users (
    id            VARCHAR(36)  NOT NULL PRIMARY KEY,
    login         VARCHAR(100) NOT NULL UNIQUE,
    role          VARCHAR(40)  NOT NULL,
    password_hash VARCHAR(255),
    session_stamp VARCHAR(36)  NOT NULL
);

CREATE TABLE parameters (
    name    VARCHAR(190)  NOT NULL PRIMARY KEY,
    content VARCHAR(4000) NOT NULL
);
