package dev.solstice.model;

import dev.solstice.testing.TestSite;
import dev.solstice.value.PhpArray;
import example.shop.Aisle;
import example.shop.Offer;
import example.shop.Product;
import java.util.List;

/** Makes records of the example shop, and saves values to them as their forms do. */
record ShopRecords(TestSite site) {
    Product product(String name) {
        Product product = new Product();
        product.name = name;
        return site.bean(Records.class).save(product);
    }

    Aisle aisle(String name) {
        Aisle aisle = new Aisle();
        aisle.name = name;
        return site.bean(Records.class).save(aisle);
    }

    Offer offer(Product product, Aisle aisle) {
        Offer offer = new Offer();
        offer.product = product;
        offer.aisle = aisle;
        return site.bean(Records.class).save(offer);
    }

    RecordSource source(Class<? extends Model> type) {
        return site.bean(EntitySources.class).of(type.getName(), List.of());
    }

    /** What the record's form shows in a field. */
    Object value(Model model, String field) {
        return load(model, field).values().get(field);
    }

    void save(Model model, String field, Object value) {
        RecordSource.Row row = load(model, field);
        source(model.getClass()).save(row.id(), row.version(), PhpArray.EMPTY.with(field, value));
    }

    private RecordSource.Row load(Model model, String field) {
        return source(model.getClass())
                .load(String.valueOf(model.id()), List.of(field))
                .orElseThrow();
    }
}
