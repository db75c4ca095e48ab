package dev.solstice.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
    @Property(seed = "20261221", tries = 3000)
    void anySettingValueSurvivesWritingThenReading(
            @ForAll("documents") String document, @ForAll("texts") String value) {
        TemplateDocument before = new TemplateDocument(document);
        TemplateDocument after = reread(before.withSetting("", "title", value).withSetting("viewBag", "note", value));
        Settings settings = new Settings("a.htm", after.settings().text());

        assertThat(settings.problems()).isEmpty();
        assertThat(settings.text("title")).isEqualTo(value);
        assertThat(settings.components())
                .singleElement()
                .satisfies(bag -> assertThat(bag.properties().get("note")).isEqualTo(value));
        assertThat(after.code().text()).isEqualTo(before.code().text());
        assertThat(after.markup().text()).isEqualTo(before.markup().text());
    }

    @Property(seed = "20261222", tries = 3000)
    void anyMarkupSurvivesWritingThenReading(@ForAll("documents") String document, @ForAll("texts") String markup) {
        TemplateDocument before = new TemplateDocument(document);
        TemplateDocument after = new TemplateDocument(before.withMarkup(markup).text());

        assertThat(after.markup().text()).isEqualTo(markup);
        assertThat(after.settings().text()).isEqualTo(before.settings().text());
        assertThat(after.code().text()).isEqualTo(before.code().text());
    }

    @Property(seed = "20261223", tries = 3000)
    void openingAndSavingChangesNoBytes(@ForAll byte[] bytes, @ForAll("texts") String text, @ForAll Encoding encoding) {
        for (SourceText file : List.of(SourceText.of(bytes), SourceText.of(encoding.encode(text)))) {
            String asABrowserSendsIt = file.editable().replace("\n", "\r\n");

            assertThat(file.edited(asABrowserSendsIt).bytes()).isEqualTo(file.bytes());
        }
    }

    @Property(seed = "20261224", tries = 3000)
    void anyEditReadsBackAsItWasTyped(
            @ForAll("texts") String original, @ForAll("texts") String typed, @ForAll Encoding encoding) {
        assertThat(SourceText.of(encoding.encode(original)).edited(typed).editable())
                .isEqualTo(LineEnds.toUnix(typed));
    }

    private static TemplateDocument reread(TemplateDocument document) {
        return new TemplateDocument(SourceText.of(document.text()).text());
    }

    @Provide
    Arbitrary<String> documents() {
        return Arbitraries.of(
                "",
                "<p>only markup</p>",
                "title = Old ; why\nurl = \"/\"\n==\n<p>markup</p>\n",
                "url = \"/\"\r\n\r\n[viewBag]\r\nnote = 'x'\r\n==\r\nfunction onStart() {}\r\n==\r\n<p>\r\n==\r\n</p>",
                "title = \"two\nlines\"\n==");
    }

    /** Any character, with those that mean something in a template made common. */
    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> syntax = Arbitraries.of(
                "\"", "'", "\\", "\n", "\r", "\r\n", "==", "\n==\n", ";", "#", "${a}", "[", "]", "=", " ", "true", "é",
                "🌞");
        Arbitrary<String> letters =
                Arbitraries.strings().withCharRange('\u0001', '\uD7FF').ofMaxLength(3);
        return Arbitraries.oneOf(syntax, syntax, letters).list().ofMaxSize(12).map(pieces -> String.join("", pieces));
    }
}
