package dev.solstice.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

class FailedBuildsTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    private final BuildFailures failures = new BuildFailures();

    private Sources sources() {
        return new Sources(site.snapshot("site"), site.bean(BundledAssets.class));
    }

    private static Supplier<String> build(String path, Sources sources, Duration limit) {
        return () -> new BundleBuilder(limit, true).build(Bundle.of(List.of(path), sources), sources);
    }

    @Cases("""
            assets/a.less
            assets/a.scss
            """)
    void aBuildThatTimedOutFailsThoseWhoWaitedAndIsThenTriedAgain(String path) {
        site.theme().file(path, "a { top: 1px + 1px }");
        long beforeTheFailure = System.nanoTime();
        Supplier<String> withTime = build(path, sources(), Duration.ofMinutes(1));

        AssetException timeout = catchThrowableOfType(
                AssetException.class,
                () -> failures.attempt(path, beforeTheFailure, build(path, sources(), Duration.ZERO)));

        assertThat(timeout).hasMessageContaining("longer than the limit");
        assertThatThrownBy(() -> failures.attempt(path, beforeTheFailure, withTime))
                .isSameAs(timeout);
        assertThat(failures.attempt(path, System.nanoTime(), withTime)).isEqualTo("a{top:2px}");
    }

    @Test
    void aMistakeInTheSourcesIsNotCompiledAgainForEveryVisitor() {
        site.theme().file("assets/mistake.scss", "a { top: $none }");
        Runnable build = () -> site.bean(Combiner.class).build(site.snapshot("site"), List.of("assets/mistake.scss"));

        AssetException first = catchThrowableOfType(AssetException.class, build::run);

        assertThatThrownBy(build::run).isSameAs(first);
    }

    @Cases("""
            less ==> @import (optional) 'b';
            scss ==> @import 'b';
            """)
    void anImportThatCannotBeReadIsATemporaryFailure(String extension, String source) throws IOException {
        site.theme().file("assets/a." + extension, source).file("assets/b." + extension, "b { top: 0 }");
        Sources sources = sources();
        Files.delete(site.theme().path("assets/b." + extension));

        assertThat(catchThrowableOfType(
                        AssetException.class, build("assets/a." + extension, sources, Duration.ofMinutes(1))::get))
                .hasMessageContaining("b." + extension + ": the file cannot be read")
                .matches(AssetException::isTemporary);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void sassRunsFromAPrivateCopyThatDoesNotOutliveIt() throws IOException {
        Path folder;
        try (SassProcess first = SassProcess.start();
                SassProcess second = SassProcess.start()) {
            folder = first.folder();

            assertThat(folder).isNotEqualTo(second.folder());
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                    .isEqualTo("rwx------");
        }
        assertThat(folder).doesNotExist();
    }
}
