package dev.solstice.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The memory limit, for what a page can hold besides its variables. Each round makes a new string of 1 MB. */
class PageMemoryTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private Answer repeat(String statement, String markup) {
        site.theme()
                .partial("row", "==\nfunction onStart() { $this['own'] = str_repeat('x', 1 << 20); }\n==\n")
                .page(
                        "/loop",
                        "==\nfunction onStart() { for ($i = 0; $i < 70; $i++) { $big = str_repeat('x', 1 << 20); "
                                + statement + " } }",
                        "{% for i in 1..70 %}{% set big = str_repeat('x', 2 ** 20) %}" + markup + "{% endfor %}done");
        return site.get("/loop");
    }

    @Cases("""
            $this['latest'] = $big; $this->page->title = $big;  ==>
                                                                ==> {% partial 'row' text=big %}
            """)
    void whatIsReplacedOrLeftBehindDoesNotCount(String statement, String markup) {
        assertThat(repeat(statement, markup).ok()).isEqualTo("done");
    }

    @Cases("""
            $this["row$i"] = $big;                              ==>
            $this->page->{"row$i"} = $big;                      ==>
            $files[$i] = fopen('php://memory', 'w'); fwrite($files[$i], $big); ==>
            $this->addJs('a.js', ['title' => $big]);            ==>
                                                                ==> {% put rows %}{{ big|raw }}{% endput %}
            """)
    void whatThePageKeepsCounts(String statement, String markup) {
        assertThat(repeat(statement, markup).html().text()).contains("larger than the limit of 64 MB");
    }
}
