-- The version is the one whose migrations have run. The fault belongs to the files that have fault_hash.
CREATE TABLE plugins (
    code       VARCHAR(100) NOT NULL PRIMARY KEY,
    version    VARCHAR(40)  DEFAULT '' NOT NULL,
    disabled   BOOLEAN      DEFAULT FALSE NOT NULL,
    held       BOOLEAN      DEFAULT FALSE NOT NULL,
    confirmed  VARCHAR(40)  DEFAULT '' NOT NULL,
    fault      VARCHAR(2000) ${text} DEFAULT '' NOT NULL,
    fault_hash VARCHAR(64)  DEFAULT '' NOT NULL
);

ALTER TABLE users ADD COLUMN email VARCHAR(254) ${text} DEFAULT '' NOT NULL;
-- The hash of the token that may set a new password, and the time at which it expires.
ALTER TABLE users ADD COLUMN reset_hash VARCHAR(64) DEFAULT '' NOT NULL;
ALTER TABLE users ADD COLUMN reset_until BIGINT DEFAULT 0 NOT NULL;

-- One row, which counts the changes to plugins' records and is locked by whoever makes one.
CREATE TABLE data_clock (
    id   INTEGER NOT NULL PRIMARY KEY,
    tick BIGINT  NOT NULL
);
INSERT INTO data_clock (id, tick) VALUES (1, 0);

-- In these three, record_type is the record's table, and the content is JSON.
CREATE TABLE record_revisions (
    id          ${id},
    record_type VARCHAR(190) NOT NULL,
    record_id   BIGINT       NOT NULL,
    author      VARCHAR(100) NOT NULL,
    created_at  BIGINT       NOT NULL,
    content     ${longtext}  NOT NULL
);
CREATE INDEX record_revisions_by_record ON record_revisions (record_type, record_id);

CREATE TABLE record_extras (
    record_type VARCHAR(190) NOT NULL,
    record_id   BIGINT       NOT NULL,
    content     ${longtext}  NOT NULL,
    PRIMARY KEY (record_type, record_id)
);

CREATE TABLE record_files (
    record_type VARCHAR(190) NOT NULL,
    record_id   BIGINT       NOT NULL,
    path_key    VARCHAR(64)  NOT NULL,
    path        VARCHAR(1000) ${text} NOT NULL,
    PRIMARY KEY (record_type, record_id, path_key)
);
CREATE INDEX record_files_by_path ON record_files (path_key);

-- The columns are those that db-scheduler expects.
CREATE TABLE scheduled_tasks (
    task_name            VARCHAR(190) NOT NULL,
    task_instance        VARCHAR(190) NOT NULL,
    task_data            ${bytes},
    execution_time       ${moment} NOT NULL,
    picked               BOOLEAN NOT NULL,
    picked_by            VARCHAR(255),
    last_success         ${moment},
    last_failure         ${moment},
    consecutive_failures INTEGER,
    last_heartbeat       ${moment},
    version              BIGINT NOT NULL,
    priority             SMALLINT,
    PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX scheduled_tasks_by_time ON scheduled_tasks (execution_time);
