package dev.solstice.benchmark;

import com.google.errorprone.annotations.FormatMethod;
import dev.solstice.testing.ThemeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** A home with the benchmark's theme. What extends it prints figures of {@code docs/performance.md}: only the profile "benchmark" runs it, and no figure fails it. */
abstract class Bench {
    static final String JAR = Path.of("target/solstice.jar").toAbsolutePath().toString();
    static final String SMALL_HEAP = "-Xmx192m";
    static final String UNCACHED = "-Dsolstice.page-cache=false";

    @TempDir
    Path home;

    @BeforeEach
    void installTheme() throws IOException {
        install(home);
    }

    static ThemeFolder install(Path home) throws IOException {
        Path theme = Files.createDirectories(home.resolve("themes/demo"));
        FileSystemUtils.copyRecursively(Path.of("src/test/resources/benchmark/theme"), theme);
        return new ThemeFolder(theme, () -> {});
    }

    static Running serve(Path home, String... options) throws IOException {
        return Running.start(
                home,
                "/",
                Stream.concat(Stream.of(options), Stream.of("-jar", JAR, "serve"))
                        .toArray(String[]::new));
    }

    static long median(LongStream values) {
        long[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    /** The median of the ratios round by round, as a percentage. A machine whose speed drifts changes it little. */
    static long percent(List<Long> values, List<Long> of) {
        return median(IntStream.range(0, values.size())
                .mapToLong(round -> Math.round(100.0 * values.get(round) / of.get(round))));
    }

    static long median(List<Long> values) {
        return median(values.stream().mapToLong(Long::longValue));
    }

    /** The shortest time of some tries. */
    static long bestMicros(int tries, Runnable work) {
        return LongStream.range(0, tries)
                .map(round -> {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1000;
                })
                .min()
                .orElseThrow();
    }

    @FormatMethod
    static void print(String format, Object... values) {
        System.out.println("| " + format.formatted(values) + " |");
    }
}
