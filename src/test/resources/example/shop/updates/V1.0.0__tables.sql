CREATE TABLE shop_aisles (
    id ${id}, version BIGINT NOT NULL, name VARCHAR(100) NOT NULL, slug VARCHAR(190) NOT NULL, parent_id BIGINT, sort_order INTEGER NOT NULL,
    nest_left INTEGER NOT NULL, nest_right INTEGER NOT NULL, nest_depth INTEGER NOT NULL, path VARCHAR(255) NOT NULL, full_slug VARCHAR(255) NOT NULL,
    deleted_at ${moment}, FOREIGN KEY (parent_id) REFERENCES shop_aisles (id)
);
CREATE TABLE shop_products (
    id ${id}, version BIGINT NOT NULL, name VARCHAR(100) ${text} NOT NULL, slug VARCHAR(190) NOT NULL UNIQUE, sku VARCHAR(20) UNIQUE,
    price DECIMAL(10, 2), size VARCHAR(10), released DATE, featured BOOLEAN NOT NULL, sort_order INTEGER NOT NULL,
    public_id VARCHAR(16) NOT NULL, pin VARCHAR(100) NOT NULL, api_key VARCHAR(255), picture VARCHAR(255) NOT NULL,
    facts ${json}, parts ${longtext}, created_by VARCHAR(100) NOT NULL, changed_by VARCHAR(100) NOT NULL,
    created_at ${moment}, updated_at ${moment}, deleted_at ${moment}
);
CREATE TABLE shop_product_aisles (
    product_id BIGINT NOT NULL, aisle_id BIGINT NOT NULL, place INTEGER NOT NULL, PRIMARY KEY (product_id, place)
);
CREATE TABLE shop_offers (
    id ${id}, version BIGINT NOT NULL, product_id BIGINT NOT NULL, aisle_id BIGINT, deleted_at ${moment},
    FOREIGN KEY (product_id) REFERENCES shop_products (id), FOREIGN KEY (aisle_id) REFERENCES shop_aisles (id)
);
CREATE TABLE shop_banners (
    id ${id}, version BIGINT NOT NULL, site VARCHAR(100) NOT NULL, link VARCHAR(16) NOT NULL, title VARCHAR(100) NOT NULL, colour VARCHAR(20) NOT NULL
);
CREATE TABLE shop_suppliers (id ${id}, version BIGINT NOT NULL);
CREATE TABLE shop_papers (
    id ${id}, version BIGINT NOT NULL, title VARCHAR(100) NOT NULL, contract_of_id BIGINT UNIQUE, licence_of_id BIGINT UNIQUE, invoice_of_id BIGINT,
    FOREIGN KEY (contract_of_id) REFERENCES shop_suppliers (id), FOREIGN KEY (licence_of_id) REFERENCES shop_suppliers (id),
    FOREIGN KEY (invoice_of_id) REFERENCES shop_suppliers (id)
);
