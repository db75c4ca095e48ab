package dev.solstice.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MediaLibraryTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    private MediaLibrary library() {
        return site.bean(MediaLibrary.class);
    }

    private RelativePath upload(String folder, String name, byte[] content) {
        return library().upload(Actor.CONSOLE, folder, name, new ByteArrayInputStream(content));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.php", "a.png.HTML", "a.js", "theme.yaml", ".htaccess", "a.png.", "a"})
    void aKindThatIsNotAllowedIsRefusedOnUploadAndOnRename(String name) {
        RelativePath image = upload("", "b.png", new byte[1]);

        assertThatThrownBy(() -> upload("", name, new byte[1])).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> library().move(Actor.CONSOLE, image, Refusal.path(name)))
                .isInstanceOf(Refusal.class);
        assertThat(Folder.list(site.folder("storage/app/media").root())).hasSize(1);
    }

    @Test
    void nothingIsEverReplaced() {
        RelativePath first = upload("a", "C:\\Photos\\tea.png", new byte[1]);
        RelativePath second = upload("a", "../tea.png", new byte[2]);

        assertThatThrownBy(() -> library().move(Actor.CONSOLE, second, first)).hasMessage("a/tea.png already exists.");
        assertThat(library().list("a"))
                .extracting(entry -> entry.path() + " " + entry.size())
                .containsExactly("a/tea-2.png 2", "a/tea.png 1");
    }

    @Test
    void anUploadPastTheLimitLeavesNothing() {
        assertThatThrownBy(() -> upload("", "a.png", new byte[(1 << 20) + 1]))
                .hasMessageContaining("upload limit of 1 MB");
        assertThat(Folder.list(site.folder("storage/app/media").root())).isEmpty();
    }

    @Test
    void aLinkDoesNotLeadOut() throws IOException {
        upload("", "a.png", new byte[1]);
        Files.createSymbolicLink(
                site.folder("storage/app/media").path("out"), site.theme().root());

        assertThatThrownBy(() -> upload("out", "a.png", new byte[1])).hasMessageContaining("leads out");
        assertThatThrownBy(() -> library().delete(Actor.CONSOLE, new RelativePath("out/theme.yaml")))
                .hasMessageContaining("leads out");
        assertThat(library().search("theme")).isEmpty();
        library().delete(Actor.CONSOLE, new RelativePath("out"));
        assertThat(site.theme().path("theme.yaml")).exists();
    }

    @Test
    void anUploadedSvgIsServedInASandbox() {
        upload("", "a.SVG", "<svg/>".getBytes(UTF_8));

        assertThat(site.get("/storage/app/media/a.SVG").header("Content-Security-Policy"))
                .contains("sandbox");
    }

    @Test
    void aCropMustLieWithinTheImage() throws IOException {
        RelativePath image = upload("", "a.png", Samples.png(40, 30));

        assertThatThrownBy(() -> library().crop(Actor.CONSOLE, image, new Images.Area(10, 0, 31, 5)))
                .hasMessageContaining("within its 40 by 30 pixels");
    }

    @Test
    void everyChangeNeedsThePermission() {
        RelativePath path = upload("", "a.png", new byte[1]);

        assertThat(List.<Runnable>of(
                        () -> library().upload(Actor.NOBODY, "", "b.png", InputStream.nullInputStream()),
                        () -> library().createFolder(Actor.NOBODY, new RelativePath("b")),
                        () -> library().move(Actor.NOBODY, path, new RelativePath("b.png")),
                        () -> library().crop(Actor.NOBODY, path, new Images.Area(0, 0, 1, 1)),
                        () -> library().delete(Actor.NOBODY, path)))
                .allSatisfy(change -> assertThatThrownBy(change::run).hasMessageContaining("may not manage media"));
    }

    @Test
    void theBackendNamesTheLimitThatAnUploadPasses() {
        Client admin = site.administrator();
        String form = "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.txt\"\r\n\r\n"
                + "x".repeat(1_100_000) + "\r\n--edge--\r\n";

        Answer answer = admin.send(
                "POST",
                "/backend/media/upload?folder=",
                form.getBytes(UTF_8),
                "Content-Type",
                "multipart/form-data; boundary=edge",
                "X-CSRF-TOKEN",
                admin.get("/backend/token").ok());

        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.body()).contains("upload limit of 1 MB");
    }
}
