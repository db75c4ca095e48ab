package dev.solstice.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import example.shop.Aisle;
import example.shop.Offer;
import example.shop.Product;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Databases.class)
class InverseRelationTest {
    @RegisterExtension
    final TestSite site;

    private final ShopRecords shop;

    InverseRelationTest(Databases database) {
        site = TestSite.withExamples(database);
        shop = new ShopRecords(site);
    }

    @Test
    void aNewRecordsFormLinksItFromTheInverseSide() {
        Product tea = shop.product("Tea");
        Offer offer = shop.offer(tea, null);

        Answer saved = site.administrator()
                .submit(
                        "/backend/records/example.shop.aisles/edit",
                        Map.of(
                                "form[name]",
                                "Drinks",
                                "form[products][]",
                                "" + tea.id(),
                                "form[offers][]",
                                "" + offer.id()));

        assertThat(saved.status()).isEqualTo(303);
        long drinks = site.bean(Records.class).all(Aisle.class).get(0).id();
        assertThat(shop.value(tea, "aisles")).isEqualTo(PhpArray.list(drinks));
        assertThat(shop.value(offer, "aisle")).isEqualTo(drinks);
    }

    @Test
    void aManyToManyChangeLeavesTheOtherLinksInTheirOrder() {
        Aisle first = shop.aisle("First");
        Aisle drinks = shop.aisle("Drinks");
        Aisle last = shop.aisle("Last");
        Product tea = shop.product("Tea");
        Product coffee = shop.product("Coffee");
        shop.save(tea, "aisles", PhpArray.list(last.id(), drinks.id(), first.id()));
        shop.save(coffee, "aisles", PhpArray.list(last.id()));

        shop.save(drinks, "products", PhpArray.list(coffee.id()));

        assertThat(shop.value(tea, "aisles")).isEqualTo(PhpArray.list(last.id(), first.id()));
        assertThat(shop.value(coffee, "aisles")).isEqualTo(PhpArray.list(last.id(), drinks.id()));
    }

    @Test
    void aManyToManyChangeKeepsTheLinksOfRecordsInTheTrash() {
        Records records = site.bean(Records.class);
        Aisle closed = shop.aisle("Closed");
        Aisle drinks = shop.aisle("Drinks");
        Product tea = shop.product("Tea");
        Product withdrawn = shop.product("Withdrawn");
        shop.save(tea, "aisles", PhpArray.list(closed.id()));
        shop.save(withdrawn, "aisles", PhpArray.list(drinks.id()));
        records.delete(closed);
        records.delete(withdrawn);

        shop.save(drinks, "products", PhpArray.list(tea.id()));
        records.restore(closed);
        records.restore(withdrawn);

        assertThat(shop.value(tea, "aisles")).isEqualTo(PhpArray.list(closed.id(), drinks.id()));
        assertThat(shop.value(withdrawn, "aisles")).isEqualTo(PhpArray.list(drinks.id()));
    }

    @Test
    void aOneToManyChangeMovesAndReleasesRecordsButNotThoseInTheTrash() {
        Aisle drinks = shop.aisle("Drinks");
        Product tea = shop.product("Tea");
        Offer released = shop.offer(tea, drinks);
        Offer moved = shop.offer(tea, shop.aisle("Food"));
        Offer trashed = shop.offer(tea, drinks);
        site.bean(Records.class).delete(trashed);

        shop.save(drinks, "offers", PhpArray.list(moved.id()));

        assertThat(Stream.of(released, moved, trashed).map(offer -> shop.value(offer, "aisle")))
                .containsExactly(null, drinks.id(), drinks.id());
    }

    @Test
    void aChangeThatTheOtherRecordRefusesIsShownAtTheFieldAndSavesNothing() {
        Product tea = shop.product("Tea");
        Offer offer = shop.offer(tea, null);
        Aisle drinks = shop.aisle("Drinks");
        Aisle hot = shop.aisle("Hot");
        shop.save(drinks, "children", PhpArray.list(hot.id()));

        assertThatThrownBy(() -> shop.save(tea, "offers", PhpArray.EMPTY))
                .isInstanceOfSatisfying(
                        ValidationException.class,
                        fault -> assertThat(fault.fields().keys()).containsExactly("offers"))
                .hasMessage("The offer \"%d\" cannot be removed. A value that it needs would be empty.", offer.id());
        assertThatThrownBy(() -> shop.save(hot, "children", PhpArray.list(drinks.id())))
                .hasMessageStartingWith("The aisle \"Drinks\" cannot be added. The parent cannot be");
        assertThat(shop.value(offer, "product")).isEqualTo(tea.id());
        assertThat(shop.value(hot, "fullSlug")).isEqualTo("drinks/hot");
    }
}
