package dev.solstice.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.account.Actor;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Api;
import dev.solstice.testing.Cases;
import dev.solstice.testing.Client;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.Website;
import dev.solstice.theme.WebsiteEditor;
import dev.solstice.theme.Websites;
import dev.solstice.theme.edit.ThemeSettings;
import dev.solstice.value.PhpArray;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageCacheTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @RegisterExtension
    final TestSite uncached = TestSite.with(Map.of("solstice.page-cache", false, "solstice.debug", true));

    private String verdict(String path) {
        return site.newVisitor().get(path).header("X-Solstice-Cache");
    }

    @Cases("""
            {{ this.theme.id }}                           ==>                 ==> miss
            {% flash %}x{% endflash %}{{ form_open() }}{{ errors.first() }} ==> ==> miss
            {% component 'demoTodo' %}                    ==> [demoTodo]      ==> miss
            {{ 'now'|date('Y') }}                         ==>                 ==> miss, kept for a second
            {{ this.session.get('a') }}                   ==>                 ==> not cached: it read the session
            {{ this.request.header('Accept-Language') }}  ==>                 ==> not cached: it read the header accept-language
            {{ this.request.ip }}                         ==>                 ==> not cached: it read the visitor's address
            {{ random(9) }}                               ==>                 ==> not cached: it read a random value
            {{ str_random() }}                            ==>                 ==> not cached: it read a random value
            x ==> a = 1⏎==⏎function onStart() { random_int(1, 9); }                 ==> not cached: it read a random value
            x ==> a = 1⏎==⏎function onStart() { BackendAuth::check(); }             ==> not cached: it asked who is signed in
            x ==> a = 1⏎==⏎function onStart() { Flash::info('a'); }                 ==> not cached: it wrote to the session
            x ==> a = 1⏎==⏎function onStart() { header('Set-Cookie: a=1'); }        ==> not cached: it sets the header Set-Cookie
            {{ 1 / 0 }}                                   ==>                 ==> not cached: it has the status 500
            """)
    void whatARenderReadsDecidesWhetherItIsKept(String markup, String head, String expected) {
        site.theme().page("/", head, markup);
        site.visitor();

        assertThat(verdict("/")).isEqualTo(expected);
        assertThat(verdict("/"))
                .isIn(
                        expected.equals("miss")
                                ? List.of("hit")
                                : expected.startsWith("miss") ? List.of("hit", expected) : List.of(expected));
    }

    @Test
    void onlyAPageThatReadsTheQueryIsKeyedByIt() {
        site.theme().page("/plain", "x").page("/asks", "{{ input('q') }}");
        site.visitor();

        assertThat(Stream.of("/plain?a", "/plain?b", "/asks?q=1", "/asks?q=2", "/asks", "/asks?q=1")
                        .map(this::verdict))
                .containsExactly("miss", "hit", "miss", "miss", "miss", "hit");
    }

    @Test
    void aPageThatReadsTheClockMovesOn() {
        String first = site.render("{{ 'now'|date('U') }}");

        await().untilAsserted(() -> assertThat(site.get("/").ok()).isNotEqualTo(first));
    }

    @Test
    void aSignedInUsersPageIsNeitherKeptNorTakenFromTheCache() {
        site.theme().page("/", "is_hidden = 1", "secret");
        site.visitor();

        assertThat(site.administrator().get("/").header("X-Solstice-Cache"))
                .isEqualTo("not cached: the visitor has a session");
        assertThat(site.get("/").status()).isEqualTo(404);
    }

    @Test
    void aKeptPageHasAValidatorAndComesCompressed() throws IOException {
        String body = site.render("tea ".repeat(200));
        Answer packed = site.get("/", "Accept-Encoding", "br, gzip");

        assertThat(new GZIPInputStream(
                        new ByteArrayInputStream(packed.response().body())))
                .hasContent(body);
        assertThat(site.get("/", "Accept-Encoding", "gzip;q=0").ok()).isEqualTo(body);
        assertThat(site.get("/", "If-None-Match", packed.header("ETag")).status())
                .isEqualTo(304);
        site.api().save("pages/index.htm", "url = /\n==\nnew");
        assertThat(site.get("/", "If-None-Match", packed.header("ETag")).ok()).isEqualTo("new");
    }

    @Test
    void simultaneousMissesShareOneRender() {
        site.theme().page("/", "{% for a in 1..500 %}{% for b in 1..500 %}{% endfor %}{% endfor %}x");
        site.visitor();

        assertThat(IntStream.range(0, 12)
                        .mapToObj(n ->
                                CompletableFuture.supplyAsync(() -> verdict("/"), task -> new Thread(task).start()))
                        .toList())
                .map(CompletableFuture::join)
                .containsOnly("hit", "miss")
                .containsOnlyOnce("miss");
    }

    @Test
    void aPageLargerThanTheBoundIsNotKept() {
        site.theme().page("/", "{{ str_pad_right('', 12000000, '冬') }}");
        site.visitor();

        assertThat(List.of(verdict("/"), verdict("/"))).containsExactly("miss", "miss");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 20261221})
    void editsAndRequestsInAnyOrderGiveTheSameRepliesWithTheCacheOnAndOff(long seed) {
        List<String> replies = replay(site, new Random(seed));

        assertThat(replies).isEqualTo(replay(uncached, new Random(seed)));
        assertThat(Set.copyOf(replies)).hasSizeGreaterThan(50);
    }

    private static List<String> replay(TestSite target, Random random) {
        target.theme("base")
                .file("theme.yaml", "form: {fields: {motto: {}}}")
                .layout("main", "{% flash %}{{ message }}{% endflash %}{% page %}{% partial 'foot' %}")
                .partial("foot", "base");
        target.theme().parent("base");
        target.visitor();
        target.bean(WebsiteEditor.class).create(Actor.CONSOLE, Samples.site("de", "", "/de", "site"), null);
        Api own = target.api();
        Api parent = new Api(own.client(), own.token(), "base");
        List<Client> visitors = List.of(target.newVisitor(), target.newVisitor());
        List<String> parts = List.of(
                "",
                "{{ input('q') }}",
                "{{ this.session.get('n') }}",
                "{% do this.session.put('n', input('q')) %}",
                "{{ this.theme.motto }}",
                "{{ this.site.code }}{{ 'a'|page }}",
                "{{ this.request.header('X-Who') }}",
                "{% do abort(404) %}");
        Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
        List<String> replies = new ArrayList<>();
        for (int step = 0; step < 400; step++) {
            String page = any.apply(List.of("a", "b"));
            switch (random.nextInt(30)) {
                case 0, 1, 2 ->
                    own.save(
                            "pages/" + page + ".htm",
                            "url = /" + page + "\nlayout = main\n==\n" + step + any.apply(parts));
                case 3 ->
                    (random.nextBoolean() ? own : parent)
                            .save("partials/foot.htm", step + any.apply(parts.subList(0, 7)));
                case 4 -> own.delete(any.apply(List.of("partials/foot.htm", "pages/a.htm")));
                case 5 -> {
                    Website edited = target.bean(Websites.class).require(any.apply(List.of("main", "de")));
                    ThemeSettings settings = target.bean(ThemeSettings.class);
                    settings.publish(
                            Actor.CONSOLE,
                            edited,
                            "site",
                            PhpArray.EMPTY.with("motto", "m" + step),
                            settings.saved(edited, "site").version());
                }
                default -> {
                    Client visitor = random.nextInt(4) == 0
                            ? visitors.get(0)
                            : visitors.get(1).forgetful();
                    Answer answer = visitor.get(
                            any.apply(List.of("/", "/de/")) + page + any.apply(List.of("", "?q=1", "?q=2")),
                            "X-Who",
                            any.apply(List.of("x", "y")));
                    replies.add(answer.status() + answer.body().replace(target.origin(), ""));
                }
            }
        }
        return replies;
    }
}
