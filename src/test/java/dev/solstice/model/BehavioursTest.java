package dev.solstice.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.media.Attachments;
import dev.solstice.storage.RelativePath;
import dev.solstice.testing.Databases;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.WebsiteEditor;
import dev.solstice.value.PhpArray;
import example.shop.Aisle;
import example.shop.Banner;
import example.shop.Journal;
import example.shop.Offer;
import example.shop.Product;
import example.shop.Products;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;

@ParameterizedClass
@EnumSource(Databases.class)
class BehavioursTest {
    @RegisterExtension
    final TestSite site;

    private Records records;
    private Products products;

    BehavioursTest(Databases database) {
        site = TestSite.withExamples(database);
    }

    @BeforeEach
    void findServices() {
        records = site.bean(Records.class);
        products = site.bean(Products.class);
    }

    private Product product(String name, Consumer<Product> more) {
        Product product = new Product();
        product.name = name;
        more.accept(product);
        return products.save(product);
    }

    private Product product(String name) {
        return product(name, product -> {});
    }

    private Product reloaded(Product product) {
        return products.findById(product.id()).orElseThrow();
    }

    private Aisle aisle(String name, Aisle parent) {
        Aisle aisle = new Aisle();
        aisle.name = name;
        aisle.parent = parent;
        return records.save(aisle);
    }

    private String column(String name) {
        return site.bean(JdbcClient.class)
                .sql("select " + name + " from shop_products")
                .query(String.class)
                .single();
    }

    private static <T> T as(String user, String onSite, Supplier<T> work) {
        return new Acting(new Actor(user, Set.of()), onSite, ZoneOffset.UTC).run(work);
    }

    @Test
    void aRecordKnowsWhenAndByWhomItWasMadeAndChanged() {
        Product made = reloaded(as("writer", "main", () -> product("Tea")));
        made.name = "Green tea";
        Product changed = reloaded(as("editor", "main", () -> products.save(made)));

        assertThat(changed.createdBy + " " + changed.changedBy).isEqualTo("writer editor");
        assertThat(changed.createdAt)
                .isEqualTo(made.createdAt)
                .isBefore(changed.updatedAt)
                .isCloseTo(Instant.now(), within(1, ChronoUnit.MINUTES));
    }

    @Test
    void jsonColumnsKeepTheirStructure() {
        PhpArray parts = PhpArray.list(PhpArray.EMPTY.with("title", "葉 🍵"));
        Product stored = reloaded(product("Tea", product -> {
            product.facts = Map.of("origin", List.of("Assam", 2));
            product.parts = parts;
        }));

        assertThat(stored.facts).isEqualTo(Map.of("origin", List.of("Assam", 2)));
        assertThat(stored.parts).isEqualTo(parts);
    }

    @Test
    void blankValuesLeaveAUniqueColumnFree() {
        assertThat(Stream.of("A", "B").map(name -> reloaded(product(name, product -> product.sku = " ")).sku))
                .containsExactly(null, null);
    }

    @Test
    void aSecretIsValidatedThenHashedOnceAndItsConfirmationIsNotStored() {
        assertThatThrownBy(() -> product("Tea", product -> product.pinAgain = "other"))
                .hasMessage("The pin confirmed must be typed twice.");
        Product stored = reloaded(product("Tea", product -> product.pin = product.pinAgain = "1234"));
        stored.name = "Renamed";
        products.save(stored);

        assertThat(stored.pinAgain).isNull();
        assertThat(column("pin")).doesNotContain("1234").isEqualTo(stored.pin);
        assertThat(records.matches("1234", column("pin"))).isTrue();
        assertThat(records.matches("4321", column("pin"))).isFalse();
    }

    @Test
    void anEncryptedValueIsNotInTheDatabase() {
        assertThat(reloaded(product("Tea", product -> product.apiKey = "sesame")).apiKey)
                .isEqualTo("sesame");
        assertThat(column("api_key")).doesNotContain("sesame");
    }

    @Test
    void slugsAreFreeEvenOfTheTrashAndIdentifiersAreRandom() {
        Product first = product("Thé vert!");
        products.delete(first);
        Product second = product("Thé vert");

        assertThat(List.of(first.slug, second.slug, product("?").slug))
                .containsExactly("the-vert", "the-vert-2", "product");
        assertThat(second.publicId).matches("[\\w-]{16}").isNotEqualTo(first.publicId);
        assertThatThrownBy(() -> product("Other", product -> product.slug = "the-vert"))
                .hasMessageContaining("belongs to another record");
    }

    @Test
    void simultaneousSavesGetDifferentSlugsAndPlaces() {
        assertThat(IntStream.range(0, 6)
                        .mapToObj(n ->
                                CompletableFuture.supplyAsync(() -> product("Tea"), task -> new Thread(task).start()))
                        .toList())
                .map(CompletableFuture::join)
                .extracting(product -> product.slug + " " + product.sortOrder)
                .containsExactlyInAnyOrder("tea 1", "tea-2 2", "tea-3 3", "tea-4 4", "tea-5 5", "tea-6 6");
    }

    @Test
    void aStaleCopyCannotBeSaved() {
        Product product = product("Tea");
        Product stale = reloaded(product);
        product.name = "First";
        products.save(product);

        assertThatThrownBy(() -> products.save(stale)).isInstanceOf(OptimisticLockingFailureException.class);
    }

    @Test
    void recordsAndRelationsKeepTheirOrder() {
        List<Product> all = Stream.of("A", "B", "C").map(this::product).toList();
        records.reorder(Product.class, List.of(all.get(2).id(), all.get(0).id()));
        List<Aisle> aisles = List.of(aisle("One", null), aisle("Two", null));
        Product shelved = product("D", product -> product.aisles.addAll(List.of(aisles.get(1), aisles.get(0))));

        assertThat(records.all(Product.class))
                .extracting(product -> product.name)
                .containsExactly("C", "B", "A", "D");
        assertThat(records.withTrashed(() -> List.copyOf(reloaded(shelved).aisles)))
                .extracting(aisle -> aisle.name)
                .containsExactly("Two", "One");
    }

    @Test
    void oneRecordIsTheDefault() {
        product("A");
        assertThat(records.findDefault(Product.class).orElseThrow().name).isEqualTo("A");

        Stream.of("B", "C").forEach(name -> product(name, product -> product.featured = true));
        assertThat(records.findDefault(Product.class).orElseThrow().name).isEqualTo("C");
        assertThat(products.findAll()).filteredOn(product -> product.featured).hasSize(1);
    }

    @Test
    void theLastRevisionsOfWatchedValuesAreKept() {
        Product product = product("v1");
        for (String name : List.of("v2", "v3", "v4", "v4")) {
            product.name = name;
            product = products.save(product);
        }

        assertThat(site.bean(Revisions.class).of(product))
                .extracting(revision -> revision.values().get("name"))
                .containsExactly("v4", "v3", "v2");
    }

    @Test
    void theTrashTakesDependantsAndGivesBackOnlyThose() {
        Product product = product("Tea");
        List<Offer> offers = Stream.generate(Offer::new)
                .limit(2)
                .map(offer -> {
                    offer.product = product;
                    return records.save(offer);
                })
                .toList();
        records.delete(offers.get(0));

        products.deleteById(product.id());
        assertThat(products.findBySlug("tea")).isEmpty();
        assertThat(products.findById(product.id())).isEmpty();
        assertThat(records.all(Offer.class)).isEmpty();

        records.restore(product);
        assertThat(records.all(Offer.class))
                .extracting(Model::id)
                .containsExactly(offers.get(1).id());

        records.destroy(product);
        assertThat(records.withTrashed(() -> records.all(Offer.class))).isEmpty();
        assertThat(site.bean(Revisions.class).of(product)).isEmpty();
    }

    @Test
    void aTreeKeepsItsNestedSetPathsAndFullSlugs() {
        Aisle drinks = aisle("Drinks", null);
        Aisle tea = aisle("Tea", drinks);
        Aisle green = aisle("Green", tea);
        Aisle food = aisle("Food", null);
        tea = records.find(Aisle.class, tea.id()).orElseThrow();
        tea.parent = food;
        records.save(tea);

        assertThat(records.all(Aisle.class))
                .extracting(aisle ->
                        "%s %d-%d %d".formatted(aisle.fullSlug, aisle.nestLeft, aisle.nestRight, aisle.nestDepth))
                .containsExactly("drinks 1-2 0", "food/tea 4-7 1", "food/tea/green 5-6 2", "food 3-8 0");
        assertThat(records.find(Aisle.class, green.id()).orElseThrow().path)
                .isEqualTo(food.id() + "/" + tea.id() + "/" + green.id());
        assertThat(site.bean(Trees.class).ancestors(Aisle.class, green.id()))
                .extracting(aisle -> aisle.name)
                .containsExactly("Food", "Tea");
        assertThat(site.bean(Trees.class).descendants(Aisle.class, food.id()))
                .extracting(aisle -> aisle.name)
                .containsExactly("Tea", "Green");

        Aisle top = records.find(Aisle.class, food.id()).orElseThrow();
        top.parent = green;
        assertThatThrownBy(() -> records.save(top))
                .hasMessage("The parent cannot be the record itself or one below it.");

        records.delete(top);
        assertThat(records.all(Aisle.class)).hasSize(1);
        records.restore(top);
        assertThat(records.all(Aisle.class)).hasSize(4);
        records.destroy(top);
        assertThat(records.withTrashed(() -> records.all(Aisle.class))).hasSize(1);
    }

    @Test
    void eachSiteHasItsOwnCopyAndSharesWhatIsPropagated() {
        site.bean(WebsiteEditor.class).create(Actor.CONSOLE, Samples.site("de", "", "/de", "site"), null);
        Banner banner = new Banner();
        banner.title = "Sale";
        records.save(banner);
        as("editor", "de", () -> {
            Banner copy = records.all(Banner.class).get(0);
            copy.title = "Angebot";
            copy.colour = "red";
            return records.save(copy);
        });

        assertThat(Stream.of("main", "de").flatMap(code -> as("", code, () -> records.all(Banner.class)).stream()))
                .extracting(each -> each.site + " " + each.title + " " + each.colour)
                .containsExactly("main Sale red", "de Angebot red");
        records.delete(banner);
        assertThat(as("", "de", () -> records.all(Banner.class))).isEmpty();
    }

    @Test
    void aFileGoesWhenTheLastRecordLetsGoOfIt() throws IOException {
        Attachments attachments = site.bean(Attachments.class);
        RelativePath file =
                attachments.addForRecord(Actor.CONSOLE, "a.png", new ByteArrayInputStream(Samples.png(1, 1)));
        RelativePath logo = attachments.add(Actor.CONSOLE, "logo.png", new ByteArrayInputStream(Samples.png(1, 1)));
        Product one = product("One", product -> product.picture = file.value());
        Product two = product("Two", product -> product.picture = file.value());

        one.picture = logo.value();
        records.destroy(products.save(one));
        records.delete(two);
        assertThat(attachments.locate(file)).isPresent();

        records.destroy(two);
        assertThat(attachments.locate(file)).isEmpty();
        assertThat(attachments.locate(logo)).isPresent();
    }

    @Test
    void listenersHearOfEachStepOfTheirOwnType() {
        List<String> heard = site.bean(Journal.class).lines();
        int before = heard.size();
        aisle("Unheard", null);
        Product product = products.save(product("Tea"));
        records.delete(product);
        records.restore(product);
        records.destroy(product);

        assertThat(heard.stream()
                        .skip(before)
                        .filter(line -> !line.equals("counted"))
                        .map(line -> line.replace(" Tea", "")))
                .containsExactly(
                        "SAVING",
                        "CREATED",
                        "SAVING",
                        "UPDATED",
                        "DELETING",
                        "TRASHED",
                        "RESTORED",
                        "DELETING",
                        "DELETED");
    }
}
