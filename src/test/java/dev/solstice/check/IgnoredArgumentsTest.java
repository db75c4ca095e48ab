package dev.solstice.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class IgnoredArgumentsTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    /** The code is on line 5 of the page, and the markup on line 8. */
    private List<Finding> check(String code, String markup) {
        site.theme()
                .file(
                        "pages/a.htm",
                        "title = A\nurl = /a\n==\nuse Str as Text; function a() {\n" + code + "\n}\n==\n" + markup);
        return site.bean(ThemeChecker.class).check(site.snapshot("site"));
    }

    @Cases("""
            ob_start('trim');                 ==>                             ==> 5: "ob_start" ignores its argument "callback"
            ob_start(chunk_size: 1);          ==>                             ==> 5: "ob_start" ignores its argument "chunk_size"
            strlen('a', 1, 2);                ==>                             ==> 5: "strlen" ignores the arguments after "string"
            pi(3);                            ==>                             ==> 5: "pi" takes no arguments, and ignores those given
            Text::limit('a', 1, '', true);    ==>                             ==> 5: "Str::limit" ignores the arguments after "end"
            new Collection([], 1);            ==>                             ==> 5: "Collection" ignores the arguments after "items"
                                              ==> {{ str_upper('a', 'tr') }}  ==> 8: "str_upper" ignores the arguments after "value"
                                              ==> ⏎{{ 'a'|camel(true) }}      ==> 9: "camel" ignores the arguments after "value"
            """)
    void anArgumentWithoutEffectIsAWarningWithItsLine(String code, String markup, String expected) {
        assertThat(check(code, markup)).singleElement().satisfies(finding -> {
            assertThat(finding.severity()).isEqualTo(Finding.Severity.WARNING);
            assertThat(finding.code().label()).isEqualTo("ignored-argument");
            assertThat(finding.problem().toString()).startsWith("pages/a.htm:" + expected);
        });
    }

    @Test
    void aRuleParameterWithoutEffectIsAWarning() {
        assertThat(check("Validator::make([], ['a' => 'required|email:rfc,dns', 'b' => 'email']);", ""))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.code()).isEqualTo(Finding.Code.IGNORED_ARGUMENT);
                    assertThat(finding.problem().toString())
                            .startsWith("pages/a.htm:5:")
                            .contains("dns");
                });
    }

    @Test
    void variadicArgumentsAndNullsThatHoldAPlaceGetNoWarning() {
        assertThat(check(
                        "sprintf('%s%s', 1, 2); max(1, 2, 3); array_merge([], [], []); ob_start(null); strlen(...['a']);",
                        "{{ max(1, 2, 3) }} {{ '%s%s'|format(1, 2) }} {{ str_upper('a', null) }}"))
                .isEmpty();
    }
}
