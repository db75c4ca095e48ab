package solstice.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.content.ContentSource;
import dev.solstice.value.format.Html;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case indexes one text in one language, and searches it without guessing at typos unless it says so. */
class SearchLanguagesTest {
    private static final Map<String, Float> WEIGHTS =
            Map.of(SiteIndex.TITLE, 4f, SiteIndex.DESCRIPTION, 2f, SiteIndex.TEXT, 1f);

    /** The excerpt with its marks as brackets, or an empty string if the text is not found. */
    private static String search(String locale, String text, String query, boolean fuzzy) throws IOException {
        SiteIndex index = new SiteIndex(locale);
        index.put(
                new ContentSource.Item("/", "", "pages", "Page", Instant.EPOCH, 1, null),
                Optional.of(new Visible("", "", text)),
                () -> false);
        return index.search(searcher -> {
            Search search = new Search(index, searcher, query, WEIGHTS, fuzzy);
            return search.hits(List.of(), List.of()).isEmpty()
                    ? ""
                    : Html.unescape(search.highlighter
                            .excerpt(text, 60)
                            .replace("<mark>", "[")
                            .replace("</mark>", "]"));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fr | hôtel         | Près de l'[hôtel]
            fr | hotel         | L’[Hôtel] de ville
            en | hôtel         | At l'[hôtel]
            fr | l'hôtel       | Les [hôtels] et l'eau
            fr | arrivee       | Jusqu'à ce qu'il [arrive]
            it | arte          | Storia dell'[arte]
            en | anna          | [Anna’s] tea
            tr | istanbul      | [İstanbul'da] çay
            es | información   | Más [informaciones]
            es | informacion   | Más [informaciones]
            es | informaciones | Más [información]
            es | informacion   | Más [información]
            es | canción       | La [cancion] y las [canciones]
            es | comer         | Ellos [comían]
            pt | informação    | Mais [informações]
            pt | informacao    | Mais [informações]
            pt | cancoes       | Uma [canção]
            de | hauser        | Das [Haus] und die [Häuser]
            de | strasse       | Die [Straße]
            el | καφες         | Ένας [καφές]
            ru | елка          | Новогодние [ёлки]
            en | café          | A [cafe\u0301]
            ar | كتب           | [كَتَبَ]
            th | โรงแรม         | ฉันพักที่[โรงแรม]ในกรุงเทพ
            en | กรุงเทพ        | ฉันพักที่โรงแรมใน[กรุงเทพ]
            th | อาหารทะเล      | [อาหาร]อร่อยริม[ทะเล]
            lo | ໂຮງແຮມ        | ຂ້ອຍພັກຢູ່[ໂຮງແຮມ]ໃຫຍ່
            ko | 호텔           | 서울[호텔]에서 만나요
            ko | 호텔에서        | 이 [호텔]은 좋아요
            ko | iphone        | [iPhone]을 샀어요
            ko | 책            | [책]을 읽어요
            ja | ホテル         | ビジネス[ホテル]チェーン
            ja | ガイド         | ﾂｱｰ[ｶﾞｲﾄﾞ]
            ja | 東京のホテル     | [ホテル]は[東京]にある
            ja | コーヒー        | アイス[コーヒー]メーカー
            zh | 北京酒店        | [北京]的[酒店]
            zh | 茶            | 绿[茶]很好
            km | សណ្ឋាគារ       | ខ្ញុំស្នាក់នៅ[សណ្ឋាគារ]ធំ
            en | ភ្នំពេញ        | រាជធានី[ភ្នំពេញ]ស្អាត
            km | សណ្ឋាគារធំ     | នៅ[សណ្ឋាគារ\u200Bធំ]
            km | ហ៊ាន           | គាត់[ហ\u200C៊ាន]ទៅ
            my | ဟိုတယ်         | ကျွန်တော်[ဟိုတယ်]မှာနေတယ်
            en | ရန်ကုန်        | [ရန်ကုန်]မြို့
            my | မြို့           | ရန်ကုန်[မြို့]တွင်
            """)
    void aWordIsFoundAndMarked(String locale, String query, String marked) throws IOException {
        assertThat(search(locale, marked.replaceAll("[\\[\\]]", ""), query, false))
                .isEqualTo(marked);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fr | l'hôtel | l'eau
            ja | ホテル   | ホタルとテルミン
            ja | ガス     | カスタード
            ja | 京都     | 東京の都市
            ko | 호텔     | 호수와 모텔
            th | โรงแรม   | ฉันชอบกินข้าว
            km | សណ្ឋាគារ  | ខ្ញុំចូលចិត្តញ៉ាំបាយ
            my | ဟိုတယ်    | ကျွန်တော်ထမင်းစားတယ်
            """)
    void aWordThatOnlySharesCharactersIsNotFound(String locale, String query, String text) throws IOException {
        assertThat(search(locale, text, query, true)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en | istanbul    | [İstanbul'da] çay
            de | İstanbul    | [İstanbul'da] çay
            en | İstanbul'da | [İstanbul'da] çay
            en | ankara      | [Ankara’dan] geldi
            en | Ankara'dan  | In [Ankara]
            en | iphone      | The [iPhone15] case
            en | iphone15    | The [iPhone15] case
            en | iphone15    | The [iPhone 15] case
            en | node        | Built on [node.js] today
            en | node.js     | Built on [node.js] today
            en | nodejs      | Built on [node.js] today
            en | node.js     | Built on [NodeJS] today
            en | cache       | Set [page_cache] now
            en | brien       | At [O'Brien's] pub
            tr | brien       | At [O'Brien's] pub
            en | obrien      | At [O'Brien's] pub
            en | O'Brien     | At [O'Brien's] pub
            en | email       | Send an [e-mail] now
            en | emails      | An anti-[e\u2011mail] rule
            en | e-mail      | Send an [e-mail] now
            en | e-mail      | Send an [email] now
            en | mail        | Send an e-[mail] now
            en | covid19     | After [COVID-19]
            en | فندق        | في [الفندق] الكبير
            ar | الفندق      | في [الفندق] الكبير
            ar | الفندق      | في [فندق] كبير
            ar | فندق        | [بالفندق] ثم [للفندق] ثم [وفندق]
            he | מלון        | [המלון] או [ובמלון]
            fa | هتل         | این [هتل\u200Cها]
            """)
    void aWordIsFoundWhenItIsJoinedToSomething(String locale, String query, String marked) throws IOException {
        aWordIsFoundAndMarked(locale, query, marked);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            won      | It won't boil
            well     | We'll see
            s        | Anna's tea
            314      | About 3.14
            iphone15 | The iPhone14
            node.js  | Plain js
            email    | Plan e - mail it
            فندق     | بندق
            """)
    void aPieceThatIsNoWordOfItsOwnIsNotFound(String query, String text) throws IOException {
        assertThat(search("en", text, query, false)).isEmpty();
    }

    @Test
    void aWordIsFoundAnywhereInALongRunWithoutSpaces() throws IOException {
        for (int before = 245; before < 256; before++) {
            assertThat(search("km", "ក".repeat(before) + "សណ្ឋាគារ", "សណ្ឋាគារ", false))
                    .endsWith("[សណ្ឋាគារ]");
        }
    }

    @Test
    void aHugeWordDoesNotKeepTheRestFromBeingFound() throws IOException {
        assertThat(search("en", "Tea " + "ﷺ".repeat(9000), "tea", false)).startsWith("[Tea]");
    }

    @Test
    void aCompoundThatNoPageHasIsSearchedByItsEnds() throws IOException {
        assertThat(search("ja", "ホテルのレストラン", "ホテルレストラン", true)).isEqualTo("[ホテル]の[レストラン]");
        assertThat(search("ko", "서울의 좋은 호텔", "서울호텔", true)).isEqualTo("[서울]의 좋은 [호텔]");
    }

    @Test
    void anExcerptWithoutSpacesIsCutBetweenCharacters() throws IOException {
        assertThat(search("zh", "𠮷".repeat(100) + "茶" + "𠮷".repeat(100), "茶", false))
                .matches("… (?:𠮷)+\\[茶](?:𠮷)+ …");
    }

    @Test
    void aLongQueryWithoutSpacesIsAQueryToo() throws IOException {
        String query = IntStream.range(0, 480)
                .mapToObj(at -> at % 40 == 39 ? " " : Character.toString(0x4E00 + at))
                .collect(Collectors.joining());

        assertThat(search("zh", "一丁", query, true)).isEqualTo("[一丁]");
    }
}
