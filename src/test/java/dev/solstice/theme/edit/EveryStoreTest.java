package dev.solstice.theme.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Api;
import dev.solstice.testing.Client;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.ThemeFile;
import dev.solstice.value.DotPath;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds wherever edits go, on every database. */
@ParameterizedClass
@CsvSource({"H2, false", "H2, true", "POSTGRESQL, false", "POSTGRESQL, true", "MARIADB, false", "MARIADB, true"})
class EveryStoreTest {

    private static final RelativePath A = new RelativePath("partials/a.htm");
    private static final RelativePath B = new RelativePath("partials/b.htm");
    private static final Actor ADMIN = new Actor("admin", Permission.codes(Permission.values()));

    @RegisterExtension
    final TestSite site;

    private final boolean toDatabase;
    private Api api;
    private Drafts drafts;

    EveryStoreTest(Databases database, boolean toDatabase) {
        this.site = TestSite.on(database, toDatabase);
        this.toDatabase = toDatabase;
    }

    @BeforeEach
    void writeTheme() {
        site.theme()
                .partial("a", "one\ntwo\nthree")
                .partial("b", "old")
                .page("/", "{% partial 'a' %}|{% partial 'b' %}");
        site.visitor();
        api = site.api();
        drafts = site.bean(Drafts.class);
    }

    private List<String> log(String file) {
        return api.revisions(file).values().stream()
                .map(revision ->
                        (DotPath.get(revision, "action", "") + " " + DotPath.get(revision, "author", "")).strip())
                .toList();
    }

    private Answer restore(String file, long position) {
        return api.send(
                "POST", "/revisions/" + DotPath.get(api.revisions(file).get(position), "id", null) + "/restore", "");
    }

    private WriteResult draft(RelativePath path, String text) {
        return drafts.save(
                ADMIN,
                "site",
                path,
                SourceText.of(text),
                Contents.hash(Contents.of(drafts.preview(ADMIN, site.snapshot("site")), path)));
    }

    @Test
    void aSaveIsOnTheSiteAtOnceAndGoesWhereTheSettingSays() {
        assertThat(api.save(B.value(), "冬 🌞").status()).isEqualTo(200);

        assertThat(site.get("/").ok()).endsWith("|冬 🌞");
        assertThat(site.theme().path(B.value())).usingCharset(UTF_8).hasContent(toDatabase ? "old" : "冬 🌞");
    }

    @Test
    void namesThatDifferOnlyInCaseAreDifferentFiles() {
        api.save("partials/A.htm", "capital");

        assertThat(api.get(A.value()).ok()).startsWith("one");
        assertThat(log(A.value())).isEmpty();
    }

    @Test
    void ofTwentySimultaneousSavesFromOneVersionExactlyOneWins() throws InterruptedException {
        String version = api.get(B.value()).header("ETag");
        ExecutorService threads = Executors.newFixedThreadPool(20);
        CyclicBarrier together = new CyclicBarrier(20);

        List<Future<Integer>> statuses = threads.invokeAll(IntStream.range(0, 20)
                .<Callable<Integer>>mapToObj(n -> () -> {
                    together.await();
                    return api.put(B.value(), "save " + n, "If-Match", version).status();
                })
                .toList());
        threads.shutdown();

        List<Integer> results = statuses.stream()
                .map(status -> Assertions.assertDoesNotThrow(() -> status.get()))
                .toList();
        assertThat(results).containsOnly(200, 412).containsOnlyOnce(200);
        assertThat(api.get(B.value()).ok()).isEqualTo("save " + results.indexOf(200));
    }

    @Test
    void historyEndsWithWhatWasThereBeforeAndRestoresItAsANewRevision() {
        api.save(B.value(), "new");
        api.delete(B.value());
        assertThat(api.get(B.value()).status()).isEqualTo(404);

        restore(B.value(), 0).ok();
        assertThat(api.get(B.value()).ok()).isEqualTo("new");
        restore(B.value(), 3).ok();

        assertThat(site.get("/").ok()).endsWith("|old");
        assertThat(log(B.value()))
                .containsExactly("restore admin", "restore admin", "delete admin", "edit admin", "found");
    }

    @Test
    void retentionDropsTheMiddleOfALongHistoryAndKeepsItsStart() {
        IntStream.rangeClosed(1, 9).forEach(n -> api.save(B.value(), "version " + n));

        assertThat(log(B.value())).hasSize(6).endsWith("found");
    }

    @Test
    void aRenameIsOneStepAndShowsInBothHistories() {
        site.bean(ThemeWriter.class)
                .rename(
                        ADMIN,
                        "site",
                        B,
                        new RelativePath("partials/c/d.htm"),
                        SourceText.of("old").hash());

        assertThat(api.get(B.value()).status()).isEqualTo(404);
        assertThat(api.get("partials/c/d.htm").ok()).isEqualTo("old");
        assertThat(site.bean(History.class)
                        .ofTheme(
                                "site",
                                new History.Filter("PARTIALS/", "admin", Revision.Action.RENAME, Long.MAX_VALUE),
                                9))
                .extracting(Revision::note)
                .containsExactly("from partials/b.htm", "to partials/c/d.htm");
    }

    @Test
    void manifestsAndAssetsAreSavedLikeTemplates() {
        byte[] bytes = {(byte) 0x89, 'P', 'N', 'G', 0, (byte) 0xFF};
        site.bean(ThemeWriter.class)
                .save(ADMIN, "site", new RelativePath("assets/a.png"), SourceText.of(bytes), ThemeFile.ABSENT);
        api.save("theme.yaml", "form: {fields: {tone: {default: warm}}}");
        api.save("assets/a.css", "a { }");

        assertThat(site.get("/themes/site/assets/a.png").response().body()).isEqualTo(bytes);
        assertThat(site.render("{{ this.theme.tone }}")).isEqualTo("warm");
        assertThat(site.get(site.render("{{ ['assets/a.css']|theme }}")).ok()).isEqualTo("a{}");
    }

    @Test
    void draftsAreSeenOnlyInTheirAuthorsPreviewUntilPublished() {
        draft(A, "A");
        draft(B, "B");
        Client admin = site.administrator();
        admin.get("/backend/themes/site/drafts/preview");

        assertThat(admin.get("/").ok()).startsWith("A|B").contains("Leave the preview");
        assertThat(site.get("/").ok()).endsWith("|old");
        assertThat(drafts.of(Actor.CONSOLE, "site")).isEmpty();

        admin.submit("/backend/themes/site/drafts/publish", Map.of());
        assertThat(site.get("/").ok()).isEqualTo("A|B");
        assertThat(admin.get("/").ok()).isEqualTo("A|B");
        assertThat(drafts.of(ADMIN, "site")).isEmpty();
    }

    @Test
    void visitorsSeeAllOfAPublicationOrNone() {
        api.save(A.value(), "old");
        CompletableFuture<Void> publishing =
                CompletableFuture.runAsync(() -> IntStream.range(0, 15).forEach(n -> {
                    List.of(A, B).forEach(path -> draft(path, "v" + n));
                    drafts.publish(ADMIN, "site");
                }));

        while (!publishing.isDone()) {
            assertThat(site.get("/").ok()).matches("(\\w+)\\|\\1");
        }
        publishing.join();
        assertThat(site.get("/").ok()).isEqualTo("v14|v14");
    }

    @Test
    void aDraftWhoseFileChangedStopsThePublicationUntilItIsMerged() {
        draft(A, "ONE\ntwo\nthree");
        draft(B, "B");
        api.save(A.value(), "one\nTWO\nthree");

        assertThat(drafts.publish(ADMIN, "site"))
                .isInstanceOfSatisfying(
                        WriteResult.Conflict.class,
                        conflict -> assertThat(conflict.path()).isEqualTo(A));
        assertThat(site.get("/").ok()).endsWith("|old");

        drafts.rebase(ADMIN, "site", A, SourceText.of("one\nTWO\nthree").hash(), true);
        drafts.publish(ADMIN, "site");
        assertThat(site.get("/").ok()).isEqualTo("ONE\nTWO\nthree|B");
    }

    @Test
    void aDraftIsGuardedLikeAFile() {
        Actor publisher = new Actor("publisher", Permission.codes(Permission.PARTIALS));
        String hash = SourceText.of("old").hash();
        draft(B, "first tab");

        assertThat(drafts.save(ADMIN, "site", B, SourceText.of("second tab"), hash))
                .isInstanceOf(WriteResult.Conflict.class);
        assertThat(draft(B, "{% if %}")).isInstanceOf(WriteResult.Invalid.class);
        assertThatThrownBy(
                        () -> drafts.save(publisher, "site", B, SourceText.of("==\nfunction onStart() {}\n==\n"), hash))
                .hasMessageContaining("may not change code");
    }

    @Test
    void aVisitorsSessionIsKeptInTheDatabase() {
        site.theme()
                .page(
                        "/count",
                        "==\nfunction onStart() { Session::push('seen', 1.0); }",
                        "{{ this.session.get('seen')|json_encode(1024) }}");
        site.get("/count");

        assertThat(site.get("/count").ok()).isEqualTo("[1.0,1.0]");
    }
}
