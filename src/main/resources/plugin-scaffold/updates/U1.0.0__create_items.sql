DROP TABLE __vendor_____name___items;
