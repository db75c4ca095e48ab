package solstice.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Permission;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
    private static final String NEW_PAGE = "/backend/records/solstice.pages.pages/edit";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Test
    void aBlockHasDataConfigCodeAndBlocksOfItsOwn() {
        site.theme().file("blocks/box.block", """
                name: Box
                config:
                    tone: {default: plain}
                    edge: {default: none}
                ==
                function onStart() { $this['loud'] = strtoupper($this['data']['text']); }
                ==
                [{{ loud }} {{ config.tone }} {{ config.edge }}{{ renderBlocks(data.inside) }}]""");

        assertThat(
                        site.render(
                                "{{ renderBlocks([{_group: 'box', text: '<a>', _config: '{\"tone\":\"warm\"}', inside: [{_group: 'box', text: 'b'}]}]) }}"))
                .isEqualTo("[&lt;A&gt; warm none[B plain none]]");
    }

    @Test
    void aThemesBlockTakesThePlaceOfAPluginsAndAnUnknownOneIsNamed() {
        assertThat(site.render("{{ renderBlock('title', {content: 'Hi'}) }}")).contains("blocks.css", ">Hi</h2>");

        site.theme().file("blocks/title.block", "name: Ours\n==\n<h1>{{ content }}</h1>");
        assertThat(site.render("{{ renderBlock('title', {content: 'Hi'}) }}")).isEqualTo("<h1>Hi</h1>");

        site.theme().page("/", "{{ renderBlock('titel') }}");
        assertThat(site.get("/").error()).contains("Unknown block \"titel\". Did you mean \"title\"?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "button",
                "code",
                "columns_two",
                "divider",
                "features",
                "hero",
                "image",
                "questions",
                "quote",
                "richtext",
                "title",
                "video",
                "entries"
            })
    void aBundledBlockRendersBeforeAnythingIsFilledIn(String block) {
        assertThat(site.render("{{ renderBlock('" + block + "') }}end")).endsWith("end");
    }

    @Test
    void aSectionWithASchemaIsABlockWithALimitOfItems() {
        site.theme()
                .file("sections/gallery.twig", """
                {{ section.settings.heading }}:{% for item in section.blocks %} {{ item.settings.caption }}{% endfor %}
                {% schema %}
                {"name": "Gallery", "max_blocks": 2, "settings": [{"id": "heading", "type": "text", "default": "Ours"}],
                 "blocks": [{"type": "photo", "settings": [{"id": "caption", "type": "text", "default": "none"}]}]}
                {% endschema %}""")
                .file("sections/bad.twig", "\n{% schema %}\n{,}\n{% endschema %}");

        assertThat(site.render("{{ renderBlock('gallery', {blocks: [{caption: 'a'}, {}, {caption: 'c'}]}) }}")
                        .strip())
                .isEqualTo("Ours: a none");
        site.theme().page("/", "{{ renderBlock('bad') }}");
        assertThat(site.get("/").error()).contains("sections/bad.twig:3", "not valid JSON");
    }

    @Test
    void thePaletteFollowsTagsAllowIgnoreAndPermissions() {
        site.theme()
                .file("blocks/a.block", "name: A\ntags: [own]\n==\n")
                .file("blocks/b.block", "name: B\ntags: [own]\n==\n")
                .file("blocks/c.block", "name: C\ntags: [own]\npermissions: [SETTINGS]\n==\n");
        Client editor = site.userWith("editor", Permission.CONTENT);

        assertThat(palette("tags=\"own\"", site.administrator())).containsExactly("A", "B", "C");
        assertThat(palette("tags=\"own\" ignore=\"a\"", editor)).containsExactly("B");
        assertThat(palette("allow=\"a, divider\"", editor)).containsExactly("A", "Divider");
    }

    @Test
    void aBlockThatAnEditorMayNotUseSurvivesTheirSave() throws IOException {
        site.theme()
                .file("blocks/c.block", "name: C\npermissions: [SETTINGS]\nfields: {code: {}}\n==\n")
                .file(
                        "content/static-pages/a.htm",
                        "[viewBag]\ntitle = A\nurl = /a\nlayout = static\nblocks[0][_group] = c\nblocks[0][code] = kept\n==\n");
        Client editor = site.userWith("editor", Permission.CONTENT);
        palette("", editor);
        String version =
                editor.get(NEW_PAGE + "?id=a").html().select("[name=version]").val();

        editor.submit(
                NEW_PAGE + "?id=a",
                Map.of(
                        "version",
                        version,
                        "form[title]",
                        "B",
                        "form[blocks][0][_group]",
                        "c",
                        "form[blocks][0][code]",
                        "changed",
                        "form[blocks][new0][_group]",
                        "c"));

        assertThat(site.theme().read("content/static-pages/a.htm"))
                .contains("title = \"B\"", "blocks[0][code] = kept")
                .doesNotContain("blocks[1]");
    }

    private List<String> palette(String settings, Client user) {
        site.theme()
                .layout(
                        "static",
                        "[staticPage]\n==\n{variable name=\"blocks\" type=\"blocks\" " + settings + "}{/variable}");
        site.visitor();
        return user.get(NEW_PAGE).html().select(".offers button").eachText();
    }
}
