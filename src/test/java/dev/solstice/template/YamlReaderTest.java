package dev.solstice.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.testing.Cases;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlReaderTest {
    @Cases("""
            a: 1⏎a: 2                    ==> [a=2]
            a: Note: not strict          ==> [a=Note: not strict]
            a: @handle                   ==> [a=@handle]
            a:⏎  %: %                    ==> [a=[%=%]]
            a: no⏎b: 2026-12-21⏎c: 007   ==> [a=no, b=2026-12-21, c=007]
            a: ${HOME}                   ==> [a=${HOME}]
            --- {a: 1}                   ==> [a=1]
            """)
    void readsManifestsAsPeopleWriteThem(String yaml, String expected) {
        assertThat(YamlReader.read("theme.yaml", yaml)).hasToString(expected);
    }

    /** The expected values are those of Winter's parser. */
    @Cases("""
            a: {l: Really?}                         ==> {"a":{"l":"Really?"}}
            a: [Why?, ?x, Name:, b[0, c{d}]         ==> {"a":["Why?","?x","Name:","b[0","c{d}"]}
            a: {tags[]: x, url: /b?c=1#d, e:[1]}    ==> {"a":{"tags[]":"x","url":"/b?c=1#d","e":[1]}}
            a: {b: Note: this,, c: 1,}              ==> {"a":{"b":"Note: this","c":1}}
            a: [⏎  b?, # why⏎  c: 1⏎]               ==> {"a":["b?",{"c":1}]}
            a: "x\\/y \\\\/"                        ==> {"a":"x/y \\\\/"}
            a:\tb\t# c⏎d:⏎  -\te⏎  - [f,\tg]        ==> {"a":"b","d":["e",["f","g"]]}
            a: - b⏎c: ? d⏎e: , f⏎g: ]               ==> {"a":"- b","c":"? d","e":", f","g":"]"}
            a: Name: # why⏎b: it's⏎  this:          ==> {"a":"Name:","b":"it's this:"}
            a: |⏎    ⏎  b: "\\/" # c⏎d: >-⏎  e?⏎  f ==> {"a":"\\nb: \\"\\\\/\\" # c\\n","d":"e? f"}
            1.10: a⏎true: b⏎null: c⏎@d: e⏎*: f      ==> {"1.10":"a","true":"b","null":"c","@d":"e","*":"f"}
            a: [1_000, 0o17, 0x1F, 1.5e3, nUll]     ==> {"a":[1000,15,31,1500,null]}
            a: [12:30, 1.0.1, 99999999999999999999] ==> {"a":["12:30","1.0.1","99999999999999999999"]}
            a: [!!str 12, !!binary aGk=]            ==> {"a":["12","hi"]}
            a: &b.c {x: 1, y: 2}⏎d: {<<: *b.c, x: 3} ==> {"a":{"x":1,"y":2},"d":{"x":3,"y":2}}
            %YAML:1.0⏎--- title⏎a: 1⏎...            ==> {"a":1}
            1.0.1: !!! Drops a table                ==> {"1.0.1":"!!! Drops a table"}
            """)
    void readsWhatWinterReadsAndTheStandardDoesNot(String yaml, String json) {
        assertThat(Json.encode(YamlReader.read("a.yaml", yaml), Json.UNESCAPED_SLASHES))
                .isEqualTo(json);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u000B", "\u0085", "\u0092", "\u2028", "\u3000"})
    void anInvisibleCharacterIsText(String character) {
        assertThat(YamlReader.read("a.yaml", "- a" + character + "b" + character + "."))
                .isEqualTo(PhpArray.list("a" + character + "b" + character + "."));
    }

    @Test
    void aLongFormMayHaveAnyNumberOfAliasesAndUnquotedSigns() {
        String yaml = "base: &base {type: text}\n"
                + IntStream.range(0, 200)
                        .mapToObj(n -> "f%d: {<<: *base, label: Field %d?}\n".formatted(n, n))
                        .collect(Collectors.joining());

        assertThat(Values.wrap(YamlReader.read("a.yaml", yaml)).get("f199"))
                .hasToString("[type=text, label=Field 199?]");
    }

    @Cases("""
            a: {l: Really?}⏎b: c⏎  d: e      ==> 3
            a: Really?⏎b:⏎\tc: d             ==> 3
            a: "x\\/y"⏎b: "c" d              ==> 2
            a:\tb⏎c: *missing                ==> 2
            a: 1⏎b: !custom c                ==> 2
            """)
    void aRealMistakeIsReportedOnItsLine(String yaml, String line) {
        assertThatThrownBy(() -> YamlReader.read("a.yaml", yaml))
                .hasMessageStartingWith("a.yaml:" + line + ": this is not valid YAML");
    }

    @Test
    void aKeyWithNoSpaceAfterItsColonIsExplained() {
        assertThatThrownBy(() -> YamlReader.read("theme.yaml", "parent:base\nname: Shop"))
                .hasMessageStartingWith("theme.yaml:2:")
                .hasMessageEndingWith("a colon and a space after it");
    }

    @Test
    void refusesObjectTags() {
        assertThatThrownBy(() -> YamlReader.read("theme.yaml", "name: x\na: !!java.lang.StringBuilder [x]"))
                .hasMessageStartingWith("theme.yaml:2: this is not valid YAML");
    }

    @Test
    void refusesAliasesThatMultiply() {
        String yaml = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 24)
                        .mapToObj(n -> "a%d: &a%d [*a%d, *a%d]\n".formatted(n, n, n - 1, n - 1))
                        .collect(Collectors.joining());

        assertThatThrownBy(() -> YamlReader.read("theme.yaml", yaml)).hasMessageContaining("expands to more than");
    }
}
