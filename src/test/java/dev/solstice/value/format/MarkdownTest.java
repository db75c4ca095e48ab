package dev.solstice.value.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import org.junit.jupiter.api.Test;

/** The expected HTML is what Winter's parser gives. */
class MarkdownTest {
    @Cases("""
            2~3 hours and 8~10 km, ~~closed~~       ==> 2~3 hours and 8~10 km, <del>closed</del>
            ~a~ and ~~~b~~~                         ==> ~a~ and ~~~b~~~
            """)
    void onlyTwoTildesStrikeOut(String markdown, String html) {
        assertThat(Markdown.toHtml(markdown)).isEqualTo("<p>" + html + "</p>\n");
    }

    @Cases("""
            See https://a.org/__index__.html.       ==> https://a.org/__index__.html ==> https://a.org/__index__.html
            地図は https://a.org/map、受付            ==> https://a.org/map ==> https://a.org/map
            (www.a.org/x_(y))                       ==> http://www.a.org/x_(y) ==> www.a.org/x_(y)
            **https://a.org/b**                     ==> https://a.org/b ==> https://a.org/b
            https://ru.a.org/Чай?a[]=1&amp;         ==> https://ru.a.org/Чай?a[]=1 ==> https://ru.a.org/Чай?a[]=1
            ftp://u:p@localhost:21/x!               ==> ftp://u:p@localhost:21/x ==> ftp://u:p@localhost:21/x
            Write to jo_e+x@mail.a.org.             ==> mailto:jo_e+x@mail.a.org ==> jo_e+x@mail.a.org
            [see www.a.org or jo@a.org](/there)     ==> /there ==> see www.a.org or jo@a.org
            """)
    void aBareAddressBecomesOneLink(String markdown, String destination, String text) {
        assertThat(Markdown.toHtml(markdown))
                .containsOnlyOnce("<a ")
                .contains("<a href=\"" + destination + "\">" + text + "</a>");
    }

    @Cases("""
            sftp://files.a.org/in
            <b>www.a.org</b>
            "https://a.org"
            `https://a.org`
            jo\\@a.org
            jo&#64;a.org
            jo@localhost
            """)
    void otherAddressesStayText(String markdown) {
        assertThat(Markdown.toHtml(markdown)).doesNotContain("<a ");
    }

    @Test
    void aByteOrderMarkDoesNotHideTheFirstHeading() {
        assertThat(Markdown.toHtml("\uFEFF# Tea")).isEqualTo("<h1>Tea</h1>\n");
    }

    @Test
    void aFenceMayNameItsLanguageWithThePrefix() {
        assertThat(Markdown.toHtml("```language-js\nx\n```")).contains("<code class=\"language-js\">");
    }

    @Test
    void withoutIndentedCodeAnUnderlinedLineIsStillAHeading() {
        assertThat(Markdown.toHtmlWithoutIndentedCode("Tea\n---\n\n    text")).isEqualTo("<h2>Tea</h2>\n<p>text</p>\n");
    }

    @Test
    void inlineHtmlKeepsAnEmptyLineBetweenParagraphs() {
        assertThat(Markdown.toInlineHtml("[r]: /r\n\n*a*\n\n[r]")).isEqualTo("<em>a</em>\n\n<a href=\"/r\">r</a>\n");
    }

    @Test
    void rawTextTagsCanBeDisarmed() {
        assertThat(Markdown.toHtmlWithoutRawTextTags("a <b><script>")).isEqualTo("<p>a <b>&lt;script></p>\n");
    }
}
