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
import example.shop.Paper;
import example.shop.Product;
import example.shop.Supplier;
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
    void aOneToOneIsSetReplacedAndCleared() {
        Supplier supplier = stored(new Supplier());
        Paper first = stored(new Paper());
        Paper second = stored(new Paper());

        shop.save(supplier, "contract", "" + first.id());
        assertThat(shop.value(first, "contractOf")).isEqualTo(supplier.id());

        shop.save(supplier, "contract", "" + second.id());
        assertThat(shop.value(first, "contractOf")).isNull();
        assertThat(shop.value(supplier, "contract")).isEqualTo(second.id());

        shop.save(supplier, "contract", "");
        assertThat(shop.value(second, "contractOf")).isNull();
    }

    @Test
    void aNewRecordTakesOverWhatAnotherHadWithoutOrphaningIt() {
        Supplier old = stored(new Supplier());
        Paper paper = stored(new Paper());
        PhpArray values = PhpArray.EMPTY
                .with("contract", paper.id())
                .with("licence", paper.id())
                .with("invoices", PhpArray.list(paper.id()));
        values.forEach(value -> shop.save(old, value.key().toString(), value.value()));

        long id = Long.parseLong(shop.source(Supplier.class).save("", "", values));

        assertThat(Stream.of("contractOf", "licenceOf", "invoiceOf").map(field -> shop.value(paper, field)))
                .containsExactly(id, id, id);
    }

    @Test
    void theOrphanOfAOneToOneIsDeletedWithItsRevisions() {
        Supplier supplier = stored(new Supplier());
        Paper expired = stored(new Paper());
        Paper renewed = stored(new Paper());
        shop.save(supplier, "licence", expired.id());

        shop.save(supplier, "licence", renewed.id());
        assertDestroyed(expired);
        assertThat(shop.value(supplier, "licence")).isEqualTo(renewed.id());

        shop.save(supplier, "licence", "");
        assertDestroyed(renewed);
    }

    @Test
    void theOrphanOfAOneToManyIsDeletedWithItsRevisions() {
        Supplier supplier = stored(new Supplier());
        Paper kept = stored(new Paper());
        Paper dropped = stored(new Paper());
        Paper added = stored(new Paper());
        shop.save(supplier, "invoices", PhpArray.list(kept.id(), dropped.id()));

        shop.save(supplier, "invoices", PhpArray.list(kept.id(), added.id()));

        assertDestroyed(dropped);
        assertThat(Stream.of(kept, added).map(paper -> shop.value(paper, "invoiceOf")))
                .containsExactly(supplier.id(), supplier.id());
    }

    private <T extends Model> T stored(T model) {
        return site.bean(Records.class).save(model);
    }

    private void assertDestroyed(Paper paper) {
        assertThat(site.bean(Records.class).find(Paper.class, paper.id())).isEmpty();
        assertThat(site.bean(Revisions.class).of(paper)).isEmpty();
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
