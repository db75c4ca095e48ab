package dev.solstice.theme.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.storage.Folder;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream.UnicodeExtraFieldPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives as the tools of Windows, macOS and Linux write them. */
class ThemeImportTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @TempDir
    Path folder;

    /** A theme with these files in its assets. No name is marked as UTF-8. */
    private Path zip(String encoding, Consumer<ZipArchiveOutputStream> options, String... assets) throws IOException {
        Path archive = folder.resolve("theme.zip");
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(archive)) {
            zip.setEncoding(encoding);
            zip.setUseLanguageEncodingFlag(false);
            options.accept(zip);
            add(zip, "shop/theme.yaml", "name: Shop");
            for (String asset : assets) {
                add(zip, "shop/assets/" + asset, "content of an asset");
            }
        }
        return archive;
    }

    private Path zip(String encoding, String... assets) throws IOException {
        return zip(encoding, zip -> {}, assets);
    }

    private static void add(ZipArchiveOutputStream zip, String name, String content) throws IOException {
        zip.putArchiveEntry(new ZipArchiveEntry(name));
        zip.write(content.getBytes(UTF_8));
        zip.closeArchiveEntry();
    }

    private ThemeInstaller.Imported install(Path archive, String namesEncoding) {
        return site.bean(ThemeInstaller.class).importArchive(Actor.CONSOLE, "shop", archive, namesEncoding);
    }

    private static List<String> assetsOf(ThemeInstaller.Imported imported) {
        return imported.theme().ownFiles().stream()
                .filter(file -> file.path().isIn("assets"))
                .map(file -> file.path().value().substring("assets/".length()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437, Müller.jpg",
        "IBM437, café.png",
        "IBM437, größe.css",
        "IBM437, père.jpg",
        "IBM437, año.png",
        "IBM437, Übersicht.pdf",
        "IBM437, été.jpg",
        "IBM850, smørrebrød.jpg",
        "IBM850, promoção.png",
        "IBM852, łódź.jpg",
        "IBM866, Привет.jpg",
        "IBM866, логотип.png",
        "IBM866, фон.jpg",
        "IBM866, ШАПКА.png",
        "IBM866, о нас.pdf",
        "IBM866, меню.css",
        "windows-31j, 写真.jpg",
        "windows-31j, 画像.png",
        "windows-31j, 表示.png",
        "windows-31j, ソース.css",
        "windows-31j, ロゴ.png",
        "windows-31j, 日本語.txt",
        "windows-31j, お問い合わせ.pdf",
        "windows-31j, 会社概要.pdf",
        "windows-31j, top画像.png",
        "windows-31j, 背景.png",
        "windows-31j, テスト.png",
        "GBK, 图片.png",
        "GBK, 背景.png",
        "windows-1252, café.png"
    })
    void theCodePageOfANameIsGuessedAndReported(String encoding, String name) throws IOException {
        ThemeInstaller.Imported imported = install(zip(encoding, name), "");

        assertThat(assetsOf(imported)).containsExactly(name);
        assertThat(imported.notes()).singleElement().asString().contains("read as " + Charset.forName(encoding), name);
    }

    @Test
    void aLegacyNameThatIsValidUtf8ByChanceFollowsTheOthers() throws IOException {
        assertThat(assetsOf(install(zip("IBM866", "лого.png", "рад.png"), ""))).containsExactly("лого.png", "рад.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Müller.jpg", "фон.jpg", "写真.jpg", "사진.jpg", "νερό.jpg", "صورة.png", "ảnh.png"})
    void utf8ThatIsNotMarkedIsRecognised(String name) throws IOException {
        ThemeInstaller.Imported imported = install(zip("UTF-8", name), "");

        assertThat(assetsOf(imported)).containsExactly(name);
        assertThat(imported.notes()).isEmpty();
    }

    @Test
    void aCodePageCanBeNamed() throws IOException {
        Path archive = zip("x-windows-949", "사진.jpg");

        assertThatThrownBy(() -> install(archive, "korean!")).hasMessageContaining("is not a legacy code page");
        assertThat(assetsOf(install(archive, "cp949"))).containsExactly("사진.jpg");
    }

    @Test
    void theUnicodePathFieldIsPreferredToAGuess() throws IOException {
        Path archive =
                zip("IBM737", zip -> zip.setCreateUnicodeExtraFields(UnicodeExtraFieldPolicy.ALWAYS), "νερό.jpg");

        ThemeInstaller.Imported imported = install(archive, "");

        assertThat(assetsOf(imported)).containsExactly("νερό.jpg");
        assertThat(imported.notes()).isEmpty();
    }

    @Test
    void theDecomposedNamesOfMacOsAreServedAsTemplatesSpellThem() throws IOException {
        install(zip("UTF-8", "Mu\u0308ller/cafe\u0301.txt"), "");

        assertThat(site.get("/themes/shop/assets/M%C3%BCller/caf%C3%A9.txt").ok())
                .isEqualTo("content of an asset");
    }

    @Test
    void twoSpellingsOfANameAreBothKeptAndReported() throws IOException {
        ThemeInstaller.Imported imported = install(zip("UTF-8", "a.css", "A.css", "\u00e9.css", "e\u0301.css"), "");

        assertThat(assetsOf(imported)).containsExactly("A.css", "a.css", "e\u0301.css", "\u00e9.css");
        assertThat(imported.notes()).singleElement().asString().endsWith("assets/A.css, assets/e\u0301.css.");
    }

    @Test
    void litterAndUnusableNamesAreLeftOutAndReported() throws IOException {
        Path archive =
                zip("UTF-8", "Icon\r", "Thumbs.db", ".git/a", ".git/b", "a\tb.css", " /a.css", "css//./site.css");

        ThemeInstaller.Imported imported = install(archive, "");

        assertThat(assetsOf(imported)).containsExactly("css/site.css");
        assertThat(imported.notes())
                .map(note -> note.substring(note.indexOf(':') + 2))
                .containsExactly(
                        "shop/assets/.git, shop/assets/Icon?, shop/assets/Thumbs.db.",
                        "shop/assets/ /a.css, shop/assets/a?b.css.");
    }

    @Test
    void aFileThatFailsItsChecksumStopsTheImport() throws IOException {
        Path archive = zip("UTF-8", zip -> zip.setLevel(Deflater.NO_COMPRESSION), "a.css");
        Files.writeString(archive, Files.readString(archive, ISO_8859_1).replace("an asset", "an ASSET"), ISO_8859_1);

        assertThatThrownBy(() -> install(archive, ""))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("damaged at shop/assets/a.css: its checksum (CRC) is wrong");
        assertThat(Folder.list(site.home().resolve("themes")))
                .containsExactly(site.theme().root());
    }
}
