package dev.solstice.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

class BatchTest {
    @TempDir
    Path root;

    private Batch staged() throws IOException {
        Files.writeString(root.resolve("a"), "old");
        Files.writeString(root.resolve("gone"), "old");
        Batch batch = new Batch(Folder.at(root));
        batch.write(new RelativePath("a"), "new".getBytes(UTF_8));
        batch.write(new RelativePath("b"), "new".getBytes(UTF_8));
        batch.delete(new RelativePath("gone"));
        return batch;
    }

    private List<String> contents() {
        return Folder.list(root).stream()
                .sorted()
                .map(file -> file.getFileName() + "=" + Assertions.assertDoesNotThrow(() -> Files.readString(file)))
                .toList();
    }

    @Test
    void aBatchThatNeverCommittedLeavesNoTrace() throws IOException {
        staged();

        Batch.recover(Folder.at(root));

        assertThat(contents()).containsExactly("a=old", "gone=old");
    }

    @Test
    void aBatchThatStoppedHalfWayIsCompleted() throws IOException {
        Batch batch = staged();
        Path obstacle = Files.createDirectories(root.resolve("b/obstacle"));
        assertThatThrownBy(batch::commit).isInstanceOf(IOException.class);
        batch.abandon();
        FileSystemUtils.deleteRecursively(obstacle.getParent());

        Batch.recover(Folder.at(root));

        assertThat(contents()).containsExactly("a=new", "b=new");
    }
}
