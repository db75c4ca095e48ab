package dev.solstice.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.config.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFoldersTest {
    @TempDir
    Path plugins;

    /** Unlike a missing permission, a link to itself fails for the root user too. */
    private Path unreadable(String path) throws IOException {
        Path link = plugins.resolve(path);
        Files.createDirectories(link.getParent());
        return Files.createSymbolicLink(link, link);
    }

    @Test
    void aPluginThatCannotBeLookedIntoIsNotTakenToBeRemoved() throws IOException {
        unreadable("acme/shop/plugin.yaml");
        unreadable("lost+found");
        Files.createFile(plugins.resolve("README.md"));
        Files.createDirectories(plugins.resolve("acme/notes"));

        assertThat(PluginFolders.under(plugins)).containsExactly("acme/shop");
    }

    @Test
    void aVendorsFolderThatCannotBeReadIsNamed() throws IOException {
        Path vendor = unreadable("acme");

        assertThatThrownBy(() -> PluginFolders.under(plugins))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(vendor + " cannot be read");
    }
}
