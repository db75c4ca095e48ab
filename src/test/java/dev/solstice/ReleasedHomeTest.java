package dev.solstice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.config.Secrets;
import dev.solstice.config.StoredSettings;
import dev.solstice.mail.MailSettings;
import dev.solstice.testing.Api;
import dev.solstice.testing.Client;
import dev.solstice.testing.Commands;
import dev.solstice.testing.Databases;
import dev.solstice.testing.Server;
import dev.solstice.testing.ThemeFolder;
import dev.solstice.value.DotPath;
import dev.solstice.value.Values;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What format version 1 stored. Later versions pass this with neither the files nor the expectations changed. */
class ReleasedHomeTest {
    private static final Path FILES = Path.of("src/test/resources/released/1");
    private static final String TOKEN = "sol_s8zugjy2_UeXtseAamF2LLqzM2RmGVy7Uj7dqYGAdeLgaWdVs";

    @TempDir
    Path home;

    @Test
    void aHomeOpensWhole() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(FILES.resolve("home.zip"));
                Stream<Path> files = Files.walk(zip.getPath(""))) {
            ThemeFolder folder = new ThemeFolder(home, () -> {});
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                folder.file(file.toString(), Files.readAllBytes(file));
            }
        }
        assertWhole();
    }

    @Test
    void aBackupIsRestoredWhole() throws IOException {
        assertThat(Commands.run(
                        Databases.POSTGRESQL.newHome(home),
                        "restore",
                        FILES.resolve("backup.zip").toString()))
                .contains("Restored");
        assertWhole();
    }

    private void assertWhole() throws IOException {
        try (Server server = Server.in(home)) {
            Client visitor = server.client();
            assertThat(Stream.of("/", "/de", "/about", "/post/oolong", "/storage/app/media/leaflet.pdf")
                            .map(path -> visitor.get(path).ok().strip()))
                    .containsExactly(
                            "Slow down Thé 🫖",
                            "None Thé 🫖",
                            "About us",
                            "Oolong in Drinks: <p>It is <em>good</em>.</p>",
                            "A leaflet");
            assertThat(Stream.of("/gone", "/soon").map(path -> visitor.get(path).status()))
                    .containsOnly(404);

            Api api = new Api(visitor, TOKEN, "kept");
            api.send(
                            "POST",
                            "/revisions/" + DotPath.get(api.revisions("partials/note.htm"), "1.id", null) + "/restore",
                            "")
                    .ok();
            assertThat(visitor.get("/").ok()).isEqualTo("Slow down First edit");

            Client admin = server.client();
            admin.signIn("admin", "a long winter night");
            assertThat(admin.get("/backend/themes/kept/drafts").ok()).contains("content/static-pages/soon.htm");
            assertThat(admin.get("/backend/people/roles").ok()).contains("Photographer");
            String encrypted = Values.toText(server.context()
                    .getBean(StoredSettings.class)
                    .get(MailSettings.NAME)
                    .get("password"));
            assertThat(server.context().getBean(Secrets.class).decrypt(encrypted))
                    .isEqualTo("stamps");
        }
    }
}
