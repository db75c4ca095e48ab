package solstice.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LayoutSyntaxTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private String render(String layout, String html) {
        site.theme()
                .partial("tip", "[viewBag]\nsnippetCode = tip\n==\n[{{ words|raw }}]")
                .layout("static", "[staticPage]\n==\n" + layout)
                .file(
                        "content/static-pages/a.htm",
                        "[viewBag]\nurl = /a\nlayout = static\ngreeting = Welcome\n==\n" + html);
        return site.get("/a").ok();
    }

    private String form() {
        return site.administrator()
                .get("/backend/records/solstice.pages.pages/edit?id=a")
                .html()
                .text();
    }

    @Test
    void aSnippetsPropertyCanHoldHtml() {
        assertThat(render("{% page %}", """
                <figure data-property-words="Mind <em>the</em> step" data-snippet="tip">&nbsp;</figure>
                <FIGURE data-snippet='tip' data-property-words='1 > 0 </figure> "$1"'></FIGURE>""")).isEqualTo("[Mind <em>the</em> step]\n[1 > 0 </figure> \"$1\"]");
    }

    @Test
    void aSnippetIsReplacedWithWhatItHoldsAndTheRestStaysAsWritten() {
        assertThat(render("{% page %}", """
                🫖 <p>a<figure data-snippet="tip" data-property-words="b"><span>Tip</span></figure><figure><img src=c></figure>
                <figure data-snippet="tip" data-property-words="d"><figure data-snippet="tip"></figure></figure>
                <figure data-snippet="tip">unclosed"""))
                .isEqualTo("🫖 <p>a[b]<figure><img src=c></figure>\n[d]\n<figure data-snippet=\"tip\">unclosed");
    }

    @Test
    void aFieldsSettingsCanHoldBracesAndQuotes() {
        assertThat(render("""
                <h1>{text label="A \\"}\\" here" comment="Write {name} for the guest" name="greeting"}{/text}</h1>""", "")).isEqualTo("<h1>Welcome</h1>");
        assertThat(form()).contains("A \"}\" here", "Write {name} for the guest");
    }

    @Test
    void aPlaceholdersTitleCanHoldAPercentSign() {
        render("{% placeholder offer title=\"20% off\" %}", "");

        assertThat(form()).contains("20% off");
    }
}
