package dev.solstice.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One call of a library function cannot go on past a render's limits. */
class RunawayCallsTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Cases("""
            return Response::make('')->header('X-A', range(1, 100000));            ==> at most 200 values
            strftime(str_repeat('%c', 1000000));                                   ==> at most 10000 characters
            now()->isoFormat(str_repeat('LLLL ', 1000000));                        ==> at most 10000 characters
            now()->translatedFormat(str_repeat('F', 1000000));                     ==> at most 10000 characters
            """)
    void aCallIsStoppedByALimit(String statements, String message) {
        site.theme().page("/", "==\nfunction onStart() { " + statements + " }", "done");

        assertThat(site.get("/").error()).contains(message);
    }
}
