package dev.solstice.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import example.shop.Aisle;
import example.shop.Product;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Databases.class)
class ViolationMessagesTest {
    @RegisterExtension
    final TestSite site;

    private final ShopRecords shop;

    ViolationMessagesTest(Databases database) {
        site = TestSite.withExamples(database);
        shop = new ShopRecords(site);
    }

    private void assertFault(Model model, String field, Object value, String message) {
        assertThatThrownBy(() -> shop.save(model, field, value))
                .isInstanceOfSatisfying(
                        ValidationException.class,
                        fault -> assertThat(fault.fields())
                                .isEqualTo(PhpArray.EMPTY.with(field, PhpArray.list(message))));
    }

    @Test
    void deletingARecordInUseSaysWhatUsesItAndDeletesNothing() {
        Aisle drinks = shop.aisle("Drinks");
        shop.offer(shop.product("Tea"), drinks);
        site.bean(Records.class).delete(drinks);

        Answer answer = site.administrator()
                .submit("/backend/records/example.shop.aisles/delete?trash=1", Map.of("id", "" + drinks.id()));

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.html().text())
                .contains("Nothing was deleted, because this aisle is still in use by at least one offer")
                .doesNotContainIgnoringCase("shop_offers");
        assertThat(shop.value(drinks, "name")).isEqualTo("Drinks");
    }

    @Test
    void aValueThatMustBeUniqueIsRefusedAtItsField() {
        shop.save(shop.product("Tea"), "sku", "A1");

        assertFault(
                shop.product("Coffee"), "sku", "A1", "The sku belongs to another record, which may be in the trash.");
    }

    @Test
    void aTextThatIsTooLongIsRefusedWithItsLimit() {
        assertFault(shop.product("Tea"), "sku", "x".repeat(21), "The sku can have at most 20 characters.");
    }

    @Test
    void aRequiredRelationIsRefusedAtItsField() {
        assertFault(shop.offer(shop.product("Tea"), null), "product", "", "The product must not be empty.");
    }

    @Test
    void aNumberThatIsTooLargeIsRefusedInPlainWords() {
        Product tea = shop.product("Tea");

        assertThatThrownBy(() -> shop.save(tea, "price", "1234567890123"))
                .hasMessageEndingWith("is too large or too small.");
    }
}
