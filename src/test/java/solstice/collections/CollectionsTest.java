package solstice.collections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Permission;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CollectionsTest {
    private static final String BOOKS = "/backend/records/collections.books";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @BeforeEach
    void writeTheme() {
        site.theme()
                .file("theme.yaml", """
                        name: Site
                        collections:
                          books:
                            sort: year desc
                            fields:
                              title: {required: true}
                              year: {type: number}
                              author: {type: relation, collection: authors}
                          authors:
                            fields:
                              name: {}
                        """)
                .file("content/collections/authors/ada.yaml", "name: Ada")
                .file("content/collections/books/old.yaml", "# Ours\ntitle: Old\nyear: 900\nauthor: ada\nshelf: 4\n")
                .file("content/collections/books/new.yaml", "title: New\nyear: 2020\nauthor: ada")
                .file("content/collections/books/lone.yaml", "title: Lone\nyear: 1999")
                .file("content/collections/books/secret.yaml", "title: Secret\nis_hidden: true")
                .file("content/collections/books/broken.yaml", "title: [")
                .page(
                        "/book/:slug",
                        "[collectionEntry]\ncollection = books",
                        "{{ entry.title }} by {{ entry.author.name }}");
        site.visitor();
    }

    @Test
    void aListIsSortedFilteredAndPaged() {
        site.theme()
                .page(
                        "/list/:page?/:by?",
                        "[collectionList]\ncollection = books\nperPage = 2\nfilterField = author\nfilterValue = \"{{ :by }}\"",
                        "{% for book in entries %}{{ book.slug }} {% endfor %}of {{ entries.total }}");

        assertThat(site.get("/list").ok()).isEqualTo("new lone of 3");
        assertThat(site.get("/list/2").ok()).isEqualTo("old of 3");
        assertThat(site.get("/list/1/ada").ok()).isEqualTo("new old of 2");
        assertThat(site.get("/list/3").status()).isEqualTo(404);
        assertThat(
                        site.render(
                                "{{ entries('books', {author: 'ada'}, 'year').first.url }} {{ entry('books', 'secret') is null }}"))
                .isEqualTo("/book/old 1");
    }

    @Test
    void aNewEntrysSlugComesFromATitleInAnyScript() {
        site.administrator().submit(BOOKS + "/edit", Map.of("form[title]", "서울 호텔"));

        assertThat(site.get("/book/seoul-hotel").ok()).startsWith("서울 호텔");
    }

    @Test
    void anEntryIsShownByItsSlugUnlessItIsHiddenOrBroken() {
        assertThat(site.get("/book/old").ok()).isEqualTo("Old by Ada");
        assertThat(site.get("/book/secret").status()).isEqualTo(404);
        assertThat(site.get("/book/..%2Fauthors%2Fada").status()).isEqualTo(404);
        assertThat(site.get("/book/broken").error()).contains("content/collections/books/broken.yaml");
    }

    @Test
    void theBackendWritesEntriesAsFilesAndKeepsWhatItDoesNotKnow() throws IOException {
        Client editor = site.userWith("editor", Permission.CONTENT);

        assertThat(editor.submit(BOOKS + "/edit", Map.of("form[title]", "", "form[author]", "nobody"))
                        .html()
                        .select(".field-error:not(:empty)"))
                .hasSize(2);
        editor.submit(BOOKS + "/edit", Map.of("form[title]", "Old", "form[author]", "ada"));
        editor.submit(
                BOOKS + "/edit?id=old",
                Map.of(
                        "form[year]",
                        "901",
                        "version",
                        editor.get(BOOKS + "/edit?id=old")
                                .html()
                                .select("[name=version]")
                                .val()));

        assertThat(site.get("/book/old-2").ok()).isEqualTo("Old by Ada");
        assertThat(site.theme().read("content/collections/books/old.yaml"))
                .startsWith("# Ours\ntitle: Old\nyear: 901\nauthor: ada\nshelf: 4\n");
        assertThat(editor.get(BOOKS).html().select("tbody").text())
                .contains("New 2020 Ada Published", "Hidden", "Broken");
    }
}
