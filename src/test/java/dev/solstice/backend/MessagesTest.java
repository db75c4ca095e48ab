package dev.solstice.backend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.config.BundledFiles;
import dev.solstice.storage.RelativePath;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MessagesTest {
    private static final Map<RelativePath, byte[]> TEMPLATES = BundledFiles.under("backend/templates");

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Test
    void noTemplateHasWordsOfItsOwn() {
        TEMPLATES.forEach((path, bytes) -> Jsoup.parse(
                        new String(bytes, UTF_8).replaceAll("\\[\\[.*?]]", ""), Parser.xmlParser())
                .getAllElements()
                .forEach(element -> assertThat(Stream.concat(
                                element.textNodes().stream().map(TextNode::text),
                                Stream.of("title", "placeholder", "aria-label", "alt")
                                        .map(element::attr)))
                        .as(path.value())
                        .noneMatch(text -> text.matches("(?s).*\\p{L}.*"))));
    }

    @Test
    void everyKeyThatATemplateNamesIsInTheBundle() {
        assertThat(TEMPLATES.values().stream()
                        .flatMap(bytes -> Pattern.compile("#\\{([\\w.-]+)")
                                .matcher(new String(bytes, UTF_8))
                                .results())
                        .map(key -> key.group(1)))
                .isNotEmpty()
                .allSatisfy(key ->
                        assertThat(site.bean(Words.class).find(key)).as(key).isNotNull());
    }

    @Test
    void aSiteCanTranslateTheBackend() {
        site.folder("config").file("messages_de.properties", "common.dashboard = Übersicht");
        Client admin = site.administrator();

        assertThat(admin.get("/backend", "Accept-Language", "de-AT")
                        .html()
                        .select("h1, #recent h2")
                        .text())
                .startsWith("Übersicht Recent changes");
        assertThat(admin.get("/backend", "Accept-Language", "en")
                        .html()
                        .select("h1")
                        .text())
                .isEqualTo("Dashboard");
    }
}
