package dev.solstice.backend.themes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CustomizerTest {
    private static final String CUSTOMIZE = "/backend/themes/site/customize";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private Answer publish(Map<String, String> values) {
        Client admin = site.administrator();
        Map<String, String> fields = new HashMap<>(values);
        fields.putIfAbsent(
                "version", admin.get(CUSTOMIZE).html().select("[name=version]").val());
        return admin.submit(CUSTOMIZE, fields);
    }

    @Test
    void aJsonManifestGivesSettingsColoursAndFonts() throws IOException {
        Files.delete(site.theme().path("theme.yaml"));
        site.theme().file("theme.json", """
                {"settings": {"name": {"type": "text", "default": "Shop", "group": "Header"}},
                 "colors": {"primary": {"default": "#112233"}},
                 "fonts": {"heading": {"default": "Inter", "options": ["Inter", "Source Sans 3"]}}}""");

        assertThat(site.administrator().get(CUSTOMIZE).html().select("summary").eachText())
                .containsExactly("Header", "Colours", "Fonts");
        publish(Map.of("form[name]", "<b>", "form[fonts][heading]", "Source Sans 3"));

        assertThat(
                        site.render(
                                "{{ theme_settings('name') }} {{ this.theme.colors.primary }} {{ theme_settings('no', 1) }} {{ theme_asset('a.css') }} {% cssVariables %}"))
                .isEqualTo(
                        "&lt;b&gt; #112233 1 /themes/site/assets/a.css <style>:root { --color-primary: #112233; --font-heading: \"Source Sans 3\"; }</style>");
    }

    @Test
    void aValueCannotLeaveItsCustomProperty() {
        site.theme().file("theme.yaml", "form: {fields: {a: {assetVar: a}}}");
        publish(Map.of("form[a]", "\";}</style>"));

        assertThat(site.render("{% cssVariables %}"))
                .isEqualTo("<style>:root { --a: \"\\22 \\3b \\7d \\3c /style\\3e \"; }</style>");
    }

    @ParameterizedTest
    @CsvSource({"less, @", "scss, $"})
    void valuesReachStyleSheetsInThePreviewFirst(String language, String sign) {
        site.theme()
                .file("theme.yaml", "form: {fields: {ink: {type: colorpicker, default: '#111', assetVar: ink}}}")
                .file("assets/a." + language, "a { color: " + sign + "ink; }")
                .page("/", "{{ ['assets/a." + language + "']|theme }}");
        Client admin = site.administrator();

        admin.submit(CUSTOMIZE, Map.of("refresh", "yes", "form[ink]", "#222")).ok();
        assertThat(admin.get(admin.get("/backend/preview/site/settings/").ok()).ok())
                .contains("#222");
        assertThat(site.get(site.get("/").ok()).ok()).contains("#111");

        publish(Map.of("form[ink]", "#333"));
        assertThat(site.get(site.get("/").ok()).ok()).contains("#333");
    }

    @Test
    void aChildInheritsFieldsAndLabelsAreTranslated() {
        site.theme("base")
                .file("theme.yaml", "form: form.yaml")
                .file("form.yaml", "fields: {a: {label: 'themes.base::lang.a'}, b: {default: old}}")
                .file("lang/en/lang.php", "<?php return ['a' => 'First'];");
        site.theme().file("theme.yaml", "parent: base\nform: {fields: {c: {}, b: {default: new}}}");

        Document screen = site.administrator().get(CUSTOMIZE).html();

        assertThat(screen.select(".field-head").eachText()).containsExactly("First", "B", "C");
        assertThat(screen.select("#form-b").val()).isEqualTo("new");
    }

    @Test
    void publishingOverSomeoneElsesChangeIsRefused() {
        site.theme().file("theme.yaml", "form: {fields: {a: {}}}");
        publish(Map.of("form[a]", "theirs"));

        assertThat(publish(Map.of("form[a]", "mine", "version", "0")).status()).isEqualTo(409);
        assertThat(site.render("{{ this.theme.a }}")).isEqualTo("theirs");
    }
}
