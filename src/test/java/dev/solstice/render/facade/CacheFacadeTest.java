package dev.solstice.render.facade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Actor;
import dev.solstice.testing.Cases;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.WebsiteEditor;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.util.unit.DataSize;

class CacheFacadeTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private final CodePage page = new CodePage(site);

    @BeforeEach
    void emptyTheCache() {
        page.json("Cache::flush()");
    }

    @Cases("""
            Cache::put('a', [1, 'b' => 'é'], 60)             ==> Cache::get('a')                    ==> {"0":1,"b":"é"}
            cache(['a' => 1, 'b' => 2], now()->addHour())    ==> Cache::many(['a', 'b', 'c' => 3])  ==> {"a":1,"b":2,"c":3}
            Cache::put('a', 1, new DateInterval('PT1H'))     ==> [Cache::pull('a'), Cache::has('a')] ==> [1,false]
            [Cache::forever('a', 1), Cache::put('a', 2, 0)]  ==> Cache::get('a', fn () => 'gone')   ==> "gone"
            Cache::put('a', 1, now()->subSecond())           ==> [Cache::add('a', 2), Cache::add('a', 3), cache('a')] ==> [true,false,2]
            Cache::remember('a', 60, fn () => 'first')       ==> Cache::rememberForever('a', fn () => 'second') ==> "first"
            Cache::increment('a', 5)                         ==> [Cache::decrement('a'), Cache::forget('a'), Cache::forget('a')] ==> [4,true,false]
            Cache::put('a', collect([1]))                    ==> [Cache::get('a')->push(2), Cache::get('a')] ==> [[1,2],[1]]
            Cache::put('a', Carbon::parse('2020-01-02'))     ==> [Cache::get('a')->addDay()->day, Cache::get('a')->day] ==> [3,2]
            [App::setLocale('de'), Cache::put('a', Carbon::parse('2020-03-02'))] ==> Cache::get('a')->monthName ==> "March"
            Cache::remember('a', 60, fn () => [$this->page]) ==> Cache::remember('a', 60, fn () => 'anew') ==> "anew"
            """)
    void whatOneRequestStoresTheNextReads(String write, String read, String expected) {
        page.json(write);

        assertThat(page.json(read)).isEqualTo(expected);
    }

    @Test
    void aCounterMissesNoVisitorAndIsNeverServedFromThePageCache() {
        page.json("Cache::increment('visits')");

        assertThat(IntStream.range(0, 20)
                        .parallel()
                        .mapToObj(visitor -> site.newVisitor().get("/").ok()))
                .doesNotHaveDuplicates();
        assertThat(page.json("Cache::get('visits')")).isEqualTo("21");
    }

    @Test
    void anotherSiteAndAPreviewHaveEntriesOfTheirOwn() {
        site.bean(WebsiteEditor.class).create(Actor.CONSOLE, Samples.site("other", "", "/other", "site"), null);
        assertThat(page.json("Cache::increment('separate')")).isEqualTo("1");

        assertThat(site.get("/other").ok()).isEqualTo("1");
        assertThat(site.administrator().get("/backend/preview/site/text/").ok()).isEqualTo("1");
        assertThat(site.get("/").ok()).isEqualTo("2");
    }

    @Cases("""
            Cache::put('a', [fn () => 1]);                             ==> no closures or records
            Cache::forever('a', $this->page);                          ==> no closures or records
            $a = new stdClass; $a->self = $a; Cache::forever('a', $a); ==> limit of 100 levels
            """)
    void whatCannotBeStoredIsAnError(String statements, String expected) {
        assertThat(page.run(statements).error()).contains(expected);
    }

    @Test
    void theStoreKeepsToItsSize() {
        CodeCache store = new CodeCache(new CodeCache.Settings(DataSize.ofKilobytes(10)));
        List<CodeCache.Key> keys = IntStream.range(0, 1000)
                .mapToObj(number -> new CodeCache.Key("main", "key" + number))
                .toList();

        keys.forEach(key -> store.put(key, new CodeCache.Entry(CachedValue.of(1), Instant.MAX)));

        assertThat(keys.stream().flatMap(key -> store.get(key).stream())).hasSizeBetween(1, 50);
    }
}
