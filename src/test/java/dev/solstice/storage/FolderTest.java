package dev.solstice.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderTest {
    @TempDir
    Path inside;

    @TempDir
    Path outside;

    @ParameterizedTest
    @ValueSource(strings = {"", "/etc", "../a", "a/../../b", "a//b", ".env", "a/.git/config", "a\\b", "a\0b"})
    void aPathThatCouldLeadElsewhereCannotBeMade(String path) {
        assertThat(RelativePath.parse(path)).isEmpty();
    }

    @Test
    void aLinkOutOfTheFolderIsNeitherListedNorReadNorWritten() throws IOException {
        Files.writeString(outside.resolve("secret.txt"), "secret");
        Files.createSymbolicLink(inside.resolve("link"), outside);
        Files.createSymbolicLink(inside.resolve("loop"), inside);
        Folder folder = Folder.at(inside);
        RelativePath secret = new RelativePath("link/secret.txt");
        List<RelativePath> listed = new ArrayList<>();

        folder.walk(path -> false, (prefix, directory) -> {}, (path, real, attributes) -> listed.add(path));

        assertThat(listed).isEmpty();
        assertThatThrownBy(() -> folder.existing(secret)).hasMessageContaining("leads out");
        assertThatThrownBy(() -> folder.write(secret, new byte[0])).hasMessageContaining("leads out");
        assertThatThrownBy(() -> folder.delete(secret)).hasMessageContaining("leads out");
        assertThat(outside.resolve("secret.txt")).hasContent("secret");
    }

    @Test
    void aFolderThatIsNotThereHasNoEntries() throws IOException {
        assertThat(Folder.list(inside.resolve("missing"))).isEmpty();
        assertThat(Folder.list(Files.createFile(inside.resolve("file")))).isEmpty();
    }

    @Test
    void aFolderThatCannotBeReadIsAnErrorAndNotEmpty() throws IOException {
        Folder folder = Folder.at(Files.createDirectory(inside.resolve("a")));
        // Unlike a missing permission, a link to itself fails for the root user too.
        Files.delete(folder.root());
        Files.createSymbolicLink(folder.root(), folder.root());

        assertThatThrownBy(() -> Folder.list(folder.root()))
                .hasMessageStartingWith(folder.root() + " cannot be read: too many levels");
        assertThatThrownBy(() -> folder.walk(path -> false, (prefix, real) -> {}, (path, real, attributes) -> {}))
                .hasMessageStartingWith(folder.root() + " cannot be read: too many levels");
    }

    @Test
    void aWriteReplacesTheFileWholeAndLeavesNothingBehind() throws IOException {
        Folder folder = Folder.at(inside);
        RelativePath path = new RelativePath("a/b.htm");
        folder.write(path, "old".getBytes(UTF_8));

        try (InputStream openedBefore = Files.newInputStream(folder.existing(path))) {
            folder.write(path, "new".getBytes(UTF_8));

            assertThat(openedBefore).hasContent("old");
        }
        assertThat(Folder.list(inside.resolve("a")))
                .singleElement()
                .satisfies(file -> assertThat(file).hasContent("new"));
    }
}
