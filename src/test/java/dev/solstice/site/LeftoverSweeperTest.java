package dev.solstice.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LeftoverSweeperTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @Test
    void whatAKillLeftIsRemovedFromEveryPlaceThatSolsticeWritesTo() throws IOException {
        List<Path> leftovers = Stream.of(
                        "themes/.solstice-staging-1/pages/a.htm",
                        "shared/.solstice-staging-2/pages/a.htm",
                        "storage/staging/.solstice-staging-3/theme.zip",
                        "storage/app/exports/.solstice-staging-4/site/index.html",
                        "storage/app/media/.solstice-5.tmp",
                        "themes/site/pages/.solstice-6.tmp",
                        "config/.solstice-7.tmp",
                        ".solstice-8.tmp")
                .map(site.home()::resolve)
                .toList();
        for (Path file : leftovers) {
            Files.createDirectories(file.getParent());
            Files.setLastModifiedTime(Files.createFile(file), FileTime.from(Instant.EPOCH));
        }

        site.bean(LeftoverSweeper.class).sweep();

        assertThat(leftovers).noneMatch(Files::exists);
        assertThat(site.theme().path("theme.yaml")).exists();
    }
}
