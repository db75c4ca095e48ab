CREATE TABLE __vendor_____name___items (
    id          ${id},
    version     BIGINT NOT NULL,
    name        VARCHAR(190) ${text} NOT NULL,
    description ${longtext} NOT NULL,
    visible     BOOLEAN NOT NULL,
    sort_order  INTEGER NOT NULL,
    updated_at  ${moment},
    deleted_at  ${moment}
);
