package dev.solstice.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Answer;
import dev.solstice.testing.TestSite;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RenderTimeTest {
    @RegisterExtension
    final TestSite site = TestSite.with(Map.of("solstice.limits.render-time", "1500ms", "solstice.debug", true));

    @Test
    void aPageThatNeverEndsIsStoppedAtTheSitesLimitAndCannotCatchThat() {
        site.theme()
                .page(
                        "/endless",
                        "==\nfunction onStart() {\ntry { while (true) {} } catch (Throwable $e) {}\n}",
                        "Never");

        Answer answer = site.get("/endless");

        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.html().text()).contains("took longer than the limit of 1500 ms");
    }
}
