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
        index.complete(
                List.of(new ContentSource.Item("/", "", "pages", "Page", Instant.EPOCH, 1, null)),
                item -> Optional.of(new Visible("", "", text)),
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
            """)
    void aWordThatOnlySharesCharactersIsNotFound(String locale, String query, String text) throws IOException {
        assertThat(search(locale, text, query, true)).isEmpty();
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
