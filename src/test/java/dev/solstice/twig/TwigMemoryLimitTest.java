package dev.solstice.twig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.testing.Cases;
import dev.solstice.value.Limits;
import java.time.Duration;
import java.util.Map;

/** The limit here is 2 MB, and {@code big} is a string of 100 KB. */
class TwigMemoryLimitTest {
    private static final Limits SMALL = new Limits(Duration.ofMinutes(5), 100, 32L << 20, 2L << 20);

    private static String render(String markup) {
        return new Templates(Map.of("deep", "{% if n %}{% include 'deep' with {n: n - 1, s: big ~ n} %}{% endif %}"))
                .render("{% set big = str_repeat('x', 100000) %}" + markup, SMALL);
    }

    @Cases("""
            {% set s = '' %}{% for i in 1..3000 %}{% set s = s ~ 'row ' ~ i %}{% endfor %}{{ s|length }}            ==> 22893
            {% set s = '' %}{% for i in 1..3000 %}{% set s = "row #{i}" ~ s %}{% endfor %}{{ s|length }}            ==> 22893
            {% set s = '' %}{% for i in 1..3000 %}{% set s %}{{ s }}row {{ i }}{% endset %}{% endfor %}{{ s|length }} ==> 22893
            {{ (1..3000)|reduce((s, i) => s ~ 'row ' ~ i, '')|length }}                                             ==> 22893
            {% set a = [] %}{% for i in 1..4000 %}{% set a = a|merge([i]) %}{% endfor %}{{ a|last }}                ==> 4000
            {% set a = {} %}{% for i in 1..4000 %}{% set a = a|merge({('k' ~ i): i}) %}{% endfor %}{{ a.k777 }}     ==> 777
            {% for i in 1..99 if (big ~ i)|upper ends with '99' %}{{ i }}{% endfor %}                               ==> 99
            {{ (1..99)|filter(i => i in big ~ i)|length }}                                                          ==> 99
            """)
    void garbageDoesNotCount(String markup, String expected) {
        assertThat(render(markup)).isEqualTo(expected);
    }

    @Cases("""
            {% set s = '' %}{% for i in 1..99 %}{% set s = s ~ big %}{% endfor %}
            {% set a = [] %}{% for i in 1..99 %}{% set a = a|merge([big ~ i]) %}{% endfor %}
            {{ (1..99)|map(i => big ~ i)|length }}
            {% include 'deep' with {n: 50} %}
            """)
    void whatIsStillInUseCounts(String markup) {
        assertThatThrownBy(() -> render(markup)).hasMessageEndingWith("larger than the limit of 2 MB");
    }

    @Cases("""
            {% set s = 'a' %}{% set s = s ~ 'b' ~ s %}{% set t = s %}{% set s = s ~ 1 %}{{ s }} {{ t }}             ==> aba1 aba
            {% set s = 1 %}{% with %}{% set s = s ~ 2 %}{{ s }}{% endwith %} {{ s }}                                ==> 12 1
            {% for i in 1..2 %}{% set s = s ~ i %}{{ _context.s }} {% endfor %}[{{ s }}]                            ==> 1 12 []
            {% set s %}<b>{% endset %}{% set s = s ~ '' %}{{ s }}                                                   ==> &lt;b&gt;
            """)
    void appendingToAVariableIsAnOrdinaryAssignment(String markup, String expected) {
        assertThat(render(markup)).isEqualTo(expected);
    }
}
