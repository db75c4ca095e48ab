package dev.solstice.backend.records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Accounts;
import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.account.Roles;
import dev.solstice.model.Records;
import dev.solstice.model.Revisions;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import example.shop.Aisle;
import example.shop.Product;
import example.shop.Products;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Databases.class)
class ScreensTest {
    private static final String PRODUCTS = "/backend/records/example.shop.products";

    @RegisterExtension
    final TestSite site;

    private Client admin;

    ScreensTest(Databases database) {
        site = TestSite.withExamples(database);
    }

    @BeforeEach
    void signIn() {
        admin = site.administrator();
    }

    /** Gives the address of its form. */
    private String create(String... fields) {
        Map<String, String> form = new HashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            form.put("form" + (fields[i].startsWith("[") ? fields[i] : "[" + fields[i] + "]"), fields[i + 1]);
        }
        Answer answer = admin.submit(PRODUCTS + "/edit", form);
        assertThat(answer.status()).as(answer::body).isEqualTo(303);
        return answer.header("Location");
    }

    /** A user who may change products, but not their prices. */
    private Client clerk() {
        site.bean(Accounts.class)
                .create(
                        "clerk",
                        TestSite.PASSWORD,
                        site.bean(Roles.class).create(Actor.CONSOLE, "Clerk", Set.of("example.shop.products")));
        Client clerk = site.newVisitor();
        clerk.signIn("clerk", TestSite.PASSWORD);
        return clerk;
    }

    private List<String> names(String query) {
        return Jsoup.parse(admin.get(PRODUCTS + query.replace("[", "%5B").replace("]", "%5D"))
                        .ok())
                .select("tbody a")
                .eachText();
    }

    @Test
    void aListSearchesSortsFiltersAndPages() {
        Aisle aisle = new Aisle();
        aisle.name = "Drinks";
        site.bean(Records.class).save(aisle);
        create(
                "name",
                "Tea 100%",
                "price",
                "3.5",
                "size",
                "LARGE",
                "[aisles][]",
                "" + aisle.id(),
                "released",
                "2026-03-01");
        create("name", "Coffee 100", "price", "12", "featured", "1", "released", "2026-04-01");
        create("name", "<b>Cake", "price", "7");

        assertThat(names("")).containsExactly("Tea 100%", "Coffee 100");
        assertThat(names("?page=2")).containsExactly("<b>Cake");
        assertThat(names("?sort=price&desc=1")).containsExactly("Coffee 100", "<b>Cake");
        assertThat(names("?sort=pin&page=99999999999")).isEmpty();
        assertThat(Stream.of(
                        "?search=100%25+TEA",
                        "?by[aisles]=" + aisle.id(), "?by[size]=LARGE", "?by[released][to]=2026-03-01"))
                .allSatisfy(query -> assertThat(names(query)).containsExactly("Tea 100%"));
        assertThat(Stream.of("?by[featured]=1", "?by[released][from]=2026-03-02"))
                .allSatisfy(query -> assertThat(names(query)).containsExactly("Coffee 100"));
        assertThat(names("?by[size]=HUGE&by[aisles]=x")).isEmpty();
        assertThat(admin.get(PRODUCTS).html().selectFirst("tbody tr").text())
                .isEqualTo("Tea 100% 3.50 LARGE Drinks Mar 1, 2026");
    }

    @Test
    void anExportHasEveryRowAndNoFormula() {
        Stream.of("=cmd()", "a \"b\", c", "@x").forEach(name -> create("name", name, "price", "-2"));

        assertThat(admin.get(PRODUCTS + "/export").ok().lines())
                .containsExactly(
                        "\uFEFF\"Name\",\"Price\",\"Size\",\"Aisles\",\"Released\",\"Rating\"",
                        "\"'=cmd()\",\"-2.00\",\"\",\"\",\"\",\"\"",
                        "\"a \"\"b\"\", c\",\"-2.00\",\"\",\"\",\"\",\"\"",
                        "\"'@x\",\"-2.00\",\"\",\"\",\"\",\"\"");
    }

    @Test
    void theEntitysRulesShowAtTheirFieldsAndALateSaveIsRefused() {
        assertThat(admin.submit(PRODUCTS + "/edit", Map.of("form[name]", " "))
                        .html()
                        .select("#form-name--error")
                        .text())
                .isEqualTo("The name must not be blank.");

        String form = create("name", "Tea", "[parts][new0][title]", "Leaf");
        String version = admin.get(form).html().select("[name=version]").val();
        assertThat(admin.submit(form, Map.of("form[name]", "First", "version", version))
                        .status())
                .isEqualTo(303);
        assertThat(admin.submit(form, Map.of("form[name]", "Second", "version", version))
                        .status())
                .isEqualTo(409);
        assertThat(admin.get(form)
                        .html()
                        .select("#form-name, #form-parts-0-title")
                        .eachAttr("value"))
                .containsExactly("First", "Leaf");
    }

    @Test
    void aScreenAndAFieldEachHaveTheirPermission() {
        String form = create("name", "Tea", "price", "5");
        Client clerk = clerk();
        Document seen = clerk.get(form).html();
        clerk.submit(
                form,
                Map.of(
                        "form[name]",
                        "Cheap tea",
                        "form[price]",
                        "0",
                        "form[pin]",
                        "x",
                        "version",
                        seen.select("[name=version]").val()));

        assertThat(seen.select("#form-price")).isEmpty();
        assertThat(site.bean(Products.class).findAll())
                .extracting(product -> product.name + product.price + product.pin)
                .containsExactly("Cheap tea5.00");
        Client writer = site.userWith("writer", Permission.PAGES);
        assertThat(Stream.of(
                        writer.get(PRODUCTS),
                        writer.get(PRODUCTS + "/export"),
                        writer.get(form),
                        writer.submit(PRODUCTS + "/delete", Map.of("id", "1"))))
                .extracting(Answer::status)
                .containsOnly(403);
    }

    @Test
    void aRevisionCannotChangeAFieldThatTheUserHasNoPermissionFor() {
        String id = create("name", "Tea", "price", "5").replaceFirst(".*=", "");
        Products products = site.bean(Products.class);
        Product product = products.findAll().get(0);
        product.price = BigDecimal.TEN;
        product = products.save(product);
        product.name = "Green tea";
        List<Revisions.Revision> newestFirst = site.bean(Revisions.class).of(products.save(product));
        Client clerk = clerk();

        Answer cheaper =
                clerk.submit(PRODUCTS + "/revisions/" + newestFirst.get(2).id(), Map.of("id", id));
        Answer renamed =
                clerk.submit(PRODUCTS + "/revisions/" + newestFirst.get(1).id(), Map.of("id", id));

        assertThat(cheaper.status()).isEqualTo(403);
        assertThat(cheaper.html().text()).contains("would change the field \"Price\"");
        assertThat(renamed.status()).isEqualTo(303);
        assertThat(products.findAll())
                .extracting(each -> each.name + each.price)
                .containsExactly("Tea10.00");
    }

    @Test
    void anotherPluginAddsAFieldOfItsOwnTypeAndAColumn() {
        Document form = admin.get(create("name", "Tea", "rating", "4")).html();

        assertThat(form.select("input[type=range]#form-rating").val()).isEqualTo("4");
        assertThat(form.select("#form-slug")).isEmpty();
        assertThat(admin.get(PRODUCTS).html().select("tbody td").last().text()).isEqualTo("4");
        assertThat(admin.submit(PRODUCTS + "/edit", Map.of("form[name]", "Tea", "form[rating]", "6"))
                        .status())
                .isEqualTo(422);
    }

    @Test
    void deletingTwiceFromTheListDoesNotEmptyTheTrash() {
        Map<String, String> chosen = Map.of("id", create("name", "Tea").replaceFirst(".*=", ""));
        admin.submit(PRODUCTS + "/delete", chosen);
        admin.submit(PRODUCTS + "/delete", chosen);
        assertThat(names("")).isEmpty();
        assertThat(names("?trash=1")).containsExactly("Tea");

        admin.submit(PRODUCTS + "/delete?trash=1", chosen);
        assertThat(names("?trash=1")).isEmpty();
    }

    @Test
    void recordsInMemoryAreListedToo() {
        String countries = "/backend/records/example.shop.countries";

        assertThat(admin.get(countries + "?search=land&sort=people&desc=1")
                        .html()
                        .select("tbody a")
                        .eachText())
                .containsExactly("Ireland", "Iceland");
        assertThat(admin.submit(countries + "/delete", Map.of("id", "1")).body())
                .contains("cannot be changed");
    }
}
