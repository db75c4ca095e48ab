package dev.solstice.twig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.template.TemplateException;
import dev.solstice.testing.Cases;
import dev.solstice.value.Limits;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TagsTest {
    private final Templates templates = new Templates(Map.of(
            "base", "<{% block a %}A{% endblock %}|{% block b %}B{% endblock %}>",
            "middle", "{% extends 'base' %}{% block a %}m{{ parent() }}{% endblock %}",
            "setter", "{% set tag = 'inner' %}{{ x }}{{ list|length }}",
            "macros", "{% macro hi(name, mark = '!') %}{{ name }}{{ mark }}{{ varargs|join }}{{ list }}{% endmacro %}",
            "self", "{% include 'self' %}"));

    @Cases("""
            {% for v in list %}{{ loop.index }}{{ loop.last ? '.' }}{% endfor %}           ==> 123.
            {% for k, v in {a: 1} %}{{ k }}{{ v }}{% endfor %}{{ v }}                      ==> a1
            {% for v in null %}x{% else %}none{% endfor %}                                 ==> none
            {% for v in list if v > 1 %}{{ loop.index }}:{{ v }};{% endfor %}              ==> 1:3;2:2;
            {% set n = 0 %}{% for v in list %}{% set n = n + v %}{% set m = 1 %}{% endfor %}{{ n }}{{ m }} ==> 6
            {% set a, b = 1, 2 %}{% set a, b = b, a %}{{ a }}{{ b }}                       ==> 21
            {% if 0 %}a{% elseif '0' %}b{% else %}c{% endif %}                             ==> c
            {% with {a: 1} only %}{{ a }}{{ tag }}{% endwith %}{{ a }}                     ==> 1
            {% apply upper %}a{% endapply %}{% filter lower %}B{% endfilter %}             ==> Ab
            {% spaceless %}<a> <b> c </b> </a>{% endspaceless %}                           ==> <a><b> c </b></a>
            {% verbatim %}{{ a }}{% endverbatim %}{% raw %}{% b %}{% endraw %}             ==> {{ a }}{% b %}
            a {#- note -#} b {{- 1 -}} c{% do 1 %}⏎d                                       ==> ab1cd
            {% include 'setter' with {x: 1} %}{{ tag|length }}                             ==> 133
            {% include ['no', 'setter'] only %}{% include 'no' ignore missing %}           ==> 0
            {% extends 'middle' %}{% block a %}c{{ parent() }}{% endblock %}               ==> <cmA|B>
            {% embed 'base' %}{% block b %}e{% endblock %}{% endembed %}                   ==> <A|e>
            {% use 'base' with a as c %}{{ block('c') }}{{ block('a') is defined ? 1 : 0 }} ==> A0
            {% import 'macros' as m %}{{ m.hi('a') }}{% from 'macros' import hi %}{{ hi('b', '?', 1) }} ==> a!b?1
            """)
    void tagsFollowTwig(String markup, String expected) {
        assertThat(templates.render(markup)).isEqualTo(expected);
    }

    @Cases("""
            {{ tag }}{{ '<i>' }}                                ==> &lt;b&gt;<i>
            {{ tag|raw }}{{ tag|e }}                            ==> <b>&lt;b&gt;
            {{ tag|raw|upper }}                                 ==> &lt;B&gt;
            {{ true ? '<i>' : tag }}{{ false ? '<i>' : tag }}   ==> <i>&lt;b&gt;
            {% set c %}<i>{% endset %}{{ c }}                   ==> <i>
            {{ (tag ~ "\\n")|nl2br }}.                          ==> &lt;b&gt;<br />⏎.
            {% autoescape 'js' %}{{ tag }}{% endautoescape %}   ==> \\u003Cb\\u003E
            {{ str_upper(tag) }}{{ str_upper('<i>') }}          ==> &lt;B&gt;<I>
            {{ html_strip('&lt;b&gt;' ~ tag) }}                 ==> &lt;b&gt;
            """)
    void onlyWhatIsKnownToBeSafeEscapesEscaping(String markup, String expected) {
        assertThat(templates.render(markup)).isEqualTo(expected);
    }

    @Cases("""
            a⏎{% if 1 %}                ==> page.htm:2: "if" is never closed with {% endif %}
            ⏎⏎{{ tag|uper }}            ==> page.htm:3: unknown filter "uper". Did you mean "upper"?
            {% inclde 'a' %}            ==> page.htm:1: unknown tag "inclde". Did you mean "include"?
            ⏎{{ 1 / 0 }}                ==> page.htm:2: division by zero
            {{ 'tea' * 2 }}             ==> page.htm:1: cannot calculate with the text "tea"
            {% include 'no' %}          ==> page.htm:1: no is missing
            {{ constant('PHP_OS') }}    ==> page.htm:1: the constant "PHP_OS" is not defined
            """)
    void aMistakeIsReportedWithItsLine(String markup, String expected) {
        assertThatThrownBy(() -> templates.render(markup))
                .isInstanceOf(TemplateException.class)
                .hasMessage(expected);
    }

    @Test
    void javaMembersAreOutOfReach() {
        assertThat(templates.render(
                        "{{ tag.class }}{{ tag.length() }}{{ list.size() }}{{ date().getClass() }}{{ date().moment }}"))
                .isEmpty();
    }

    @Cases("""
            {% include 'self' %}                                                         ==> limit of 100 levels
            {% macro m() %}{{ _self.m() }}{% endmacro %}{{ _self.m() }}                  ==> limit of 100 levels
            {{ (1..2000000000)|length }}                                                 ==> limit of 64 MB
            {% set s = 'x' %}{% for i in 1..64 %}{% set s = s ~ s %}{% endfor %}         ==> limit of 64 MB
            {% set a = [1] %}{% for i in 1..64 %}{% set a = [a, a] %}{% endfor %}        ==> limit of 64 MB
            {{ '%999999999d'|format(1) }}                                                ==> limit of 64 MB
            {% set s = str_repeat('x', 1000000) %}{% for i in 1..99 %}{{ s }}{% endfor %} ==> limit of 32 MB
            """)
    void sizeAndNestingAreLimited(String markup, String expected) {
        Limits patient = new Limits(Duration.ofMinutes(5), 100, 32L << 20, 64L << 20);

        assertThatThrownBy(() -> templates.render(markup, patient))
                .hasMessageContaining(":1: ")
                .hasMessageContaining(expected);
    }

    @Cases("""
            {% set r = 1..9999 %}{% for a in r %}{% for b in r %}{% for c in r %}{% endfor %}{% endfor %}{% endfor %}
            {{ (str_repeat('a', 200) ~ '!') matches '/^(.*a){30}$/' }}
            """)
    void loopsAndRegularExpressionsObeyTheClock(String markup) {
        assertThatThrownBy(() -> templates.render(markup, new Limits(Duration.ofMillis(20), 100, 1L << 40, 1L << 40)))
                .hasMessageContaining("longer than the limit of 20 ms");
    }
}
