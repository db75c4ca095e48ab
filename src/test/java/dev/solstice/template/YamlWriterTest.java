package dev.solstice.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.value.Values;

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
}
