package dev.solstice.testing;

import static java.util.Objects.requireNonNull;

import dev.solstice.config.DotEnv;
import dev.solstice.routing.UrlPattern;
import dev.solstice.script.Script;
import dev.solstice.template.Problem;
import dev.solstice.template.Section;
import dev.solstice.template.Settings;
import dev.solstice.template.SourceText;
import dev.solstice.template.TemplateDocument;
import dev.solstice.template.TemplateException;
import dev.solstice.twig.Twig;
import dev.solstice.value.PhpArray;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The parsers that are our own, each with a sound input and the pieces that its language is made of. */
public enum Parsers {
    SECTIONS(
            "url = /a\n==\n<?php\nfunction onStart() {}\n?>\n==\n<p>a == b</p>\n",
            "==¦\n==\n¦\r\n¦\r¦<?php¦?>¦===¦ ¦a",
            text -> {
                TemplateDocument document = new TemplateDocument(text);
                return List.of(document.settings(), document.code(), document.markup());
            }),
    INI(
            "title = \"A \\\"b\\\"\" ; c\nlist[] = 1\n[part alias]\nmap[a][b] = 'd'\non = true\n",
            "[¦]¦[]¦=¦\"¦'¦;¦\\¦\n¦${¦a¦ ¦a[]=1\n¦[a]\n¦[a]¦|¦~¦(",
            text -> {
                Settings settings = new Settings("a.htm", text);
                return List.of(settings.values(), settings.components(), settings.problems());
            }),
    URL(
            "/blog/:year|^\\d{4}$/:slug?first/:rest*",
            "/¦:¦?¦*¦|¦/:a¦/:a?¦(¦[¦\\¦{9}¦%¦+¦a", text -> {
                UrlPattern pattern = new UrlPattern(text);
                return List.of(pattern.mistakes(), pattern.shape(), pattern.link(PhpArray.EMPTY));
            }),
    TWIG(
            """
            {% extends 'a' %}{% import _self as m %}{% macro f(a, b = [1]) %}{{ a ?? b[0:1]|join(', ')|upper }}{% endmacro %}
            {% block b %}{# c #}{% for k, v in {a: 1.5, (b): "x#{y}"} if v is not odd %}{{- m.f(v) ~ 2 ** -k ? 'a' : null -}}{% else %}
            {% set a, b = 1..3, l|map(x => x.y) %}{% endfor %}{% verbatim %}{{ }}{% endverbatim %}{% include 'p' with {a} only %}{% endblock %}""",
            "{{¦}}¦{%¦%}¦{#¦#}¦(¦)¦[¦]¦{¦}¦\"¦'¦\"#{¦|¦.¦,¦:¦?¦-¦ not ¦ is ¦=>¦\\¦\n¦ ¦9999999999¦|e¦.a¦+1¦{% if a %}¦{% endif %}¦{% elseif a %}¦{% verbatim %}¦{{ a }}",
            text -> Compiling.TWIG.compile("a.htm", new Section(text, 1))),
    PHP(
            """
            use Carbon\\Carbon as Day; const A = 0x1F;
            function onStart(int $a = 1, &...$b): void { // c
              foreach (['a' => 1.5e3] as $k => &$v): $this["x{$k[0]}$v->y"] ??= fn ($x) => -$x ** 2 <=> (int) A; endforeach;
              try { [$a, [, $b]] = match (true) { 1, 2 => new Day, default => Day::now()?->year }; } catch (E | F $e) { /* d */ } finally {}
              switch ($a) { case 1: break; default: return <<<T
                a $b
                T; } }""",
            "(¦)¦[¦]¦{¦}¦\"¦'¦$¦$a¦->a¦::¦\"{$¦<<<T\n¦/*¦//¦?>¦<?php ¦;¦,¦&¦!¦-¦?¦:¦=¦\\¦\\u{¦\n¦ ¦9999999999¦.1¦[0]¦fn()=>¦if($a)¦else ¦new ¦$a=¦$a;",
            text -> Compiling.SCRIPT.compile("a.htm", new Section(text, 1))),
    ENV(
            "# a\nexport A=1 # b\nB=\"x\\n${A}\"\nC='y\nz'\n",
            "=¦\"¦'¦#¦\\¦${¦}¦${A}¦\n¦ ¦A¦A=1\n¦A=${A}${A}\n¦export ",
            text -> DotEnv.parse(SourceText.of(text), Map.of()));

    private static final class Compiling {
        static final Twig TWIG = new Twig(vocabulary -> {});
        static final Script SCRIPT = new Script(library -> {});
    }

    private final String sound;
    private final String pieces;

    @SuppressWarnings("ImmutableEnumChecker") // None of them has state.
    private final Function<String, Object> parser;

    Parsers(String sound, String pieces, Function<String, Object> parser) {
        this.sound = sound;
        this.pieces = pieces;
        this.parser = parser;
    }

    public String sound() {
        return sound;
    }

    public List<String> pieces() {
        return List.of(pieces.split("¦", -1));
    }

    /** The located error, if there is one. Any other failure is thrown. */
    public Optional<Problem> read(String text) {
        try {
            requireNonNull(parser.apply(text));
            return Optional.empty();
        } catch (TemplateException e) {
            return Optional.of(e.problem());
        }
    }

    /** Each piece repeated at several places of the sound input, as a function of how many characters that adds. */
    public Map<String, IntFunction<String>> floods() {
        Map<String, IntFunction<String>> floods = new LinkedHashMap<>();
        for (String piece : pieces()) {
            IntStream.concat(
                            IntStream.of(0, sound.length()),
                            IntStream.of(sound.indexOf("{{ a") + 4, sound.indexOf("$this"), sound.indexOf('"') + 1)
                                    .filter(at -> at > 3))
                    .forEach(at -> floods.put(
                            this + " " + piece.replace("\n", "⏎") + " at " + at,
                            size -> sound.substring(0, at)
                                    + piece.repeat(size / piece.length())
                                    + sound.substring(at)));
        }
        return floods;
    }
}
