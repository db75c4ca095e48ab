package dev.solstice.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlWriterTest {
    @Cases("""
            # note⏎name: Old⏎form:⏎  name: inner  ==> New    ==> # note⏎name: New⏎form:⏎  name: inner
            name: |⏎  two⏎⏎  lines⏎# note⏎a: 1     ==> a: b   ==> name: "a: b"⏎# note⏎a: 1
            "name": 1⏎name : 2                     ==> true   ==> "name": 1⏎name: "true"
            a: 1                                   ==> x⏎y    ==> a: 1⏎name: "x\\ny"⏎
            """)
    void onlyTheValueChanges(String before, String value, String after) {
        assertThat(YamlWriter.set(before, "name", value)).isEqualTo(after);
        assertThat(Values.wrap(YamlReader.read("a.yaml", after)).get("name")).isEqualTo(value);
    }

    @Cases("""
            a: {l: Really?} # note⏎name\t:\tOld      ==> a: {l: Really?} # note⏎name: New
            # note⏎name:⏎- a⏎# old⏎- b⏎# kept⏎c: 1   ==> # note⏎name: New⏎# kept⏎c: 1
            {name: Old, a: "x\\/y"}                  ==> name: New⏎a: x/y⏎
            a: 1⏎...⏎                                ==> a: 1⏎name: New⏎
            """)
    void aFileInAnyFormThatIsReadCanBeChanged(String before, String after) {
        assertThat(YamlWriter.set(before, "name", "New")).isEqualTo(after);
        assertThat(YamlWriter.setAll(before, PhpArray.EMPTY.with("name", "New")))
                .isEqualTo(after);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0o17", "1_000", "nUll", "tRUE", "1e3", "a\u2028 b", "a\u0085b", "a\n\n", "!!! a"})
    void textThatLooksLikeSomethingElseReadsBackAsText(String text) {
        PhpArray values = PhpArray.EMPTY.with("a", text).with("b", PhpArray.EMPTY.with(text, text));

        assertThat(YamlReader.read("a.yaml", YamlWriter.setAll("", values))).isEqualTo(values);
    }
}
