package dev.solstice.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import org.junit.jupiter.api.Test;

class SettingsTest {
    @Cases("""
            a = plain words ; a comment          ==> [a=plain words]
            a = "x ; y" ; z                      ==> [a=x ; y]
            a = "say \\"hi\\" now"               ==> [a=say "hi" now]
            a = 'C:\\dir\\'                      ==> [a=C:\\dir\\]
            a = "C:\\dir\\"                      ==> [a=C:\\dir\\]
            a = "one⏎two"                        ==> [a=one⏎two]
            a = On⏎b = no⏎c = null⏎d = "true"    ==> [a=1, b=, c=, d=true]
            a[] = x⏎a[] = y                      ==> [a=[0=x, 1=y]]
            a[k][j] = x⏎a[k][] = y               ==> [a=[k=[j=x, 0=y]]]
            a = 1⏎a = 2                          ==> [a=2]
            ##⏎a = 1                             ==> [a=1]
            a = "${HOME}"⏎b = PHP_EOL            ==> [a=${HOME}, b=PHP_EOL]
            """)
    void readsPhpsSyntaxWithoutExpandingAnything(String ini, String expected) {
        Settings settings = new Settings("a.htm", ini);

        assertThat(settings.problems()).isEmpty();
        assertThat(settings.values()).hasToString(expected);
    }

    @Cases("""
            a = 1⏎b = "open   ==> a.htm:2: the value of "b" has no closing quote
            a = 1⏎⏎[blog      ==> a.htm:3: the section's name has no closing ]
            = 1               ==> a.htm:1: "" is not a valid name for a setting
            """)
    void reportsAMistakeWithItsLine(String ini, String expected) {
        assertThat(new Settings("a.htm", ini).problems()).singleElement().hasToString(expected);
    }

    @Test
    void sectionsAreComponentsWithAnOptionalAlias() {
        assertThat(new Settings("a.htm", "[viewBag]\nx = 1\n[@blogPosts news]\n").components())
                .extracting(component ->
                        component.name() + " " + component.alias() + " " + component.isSoft() + " " + component.line())
                .containsExactly("viewBag viewBag false 1", "blogPosts news true 3");
    }

    @Test
    void changingOneValueLeavesTheRestOfTheFileAsItWas() {
        String file = "; about\r\ntitle=Old ; why\r\n\r\n[viewBag]\r\ntitle = kept\r\n==\r\nx";

        assertThat(new TemplateDocument(file).withSetting("", "title", "New").text())
                .isEqualTo(file.replace("Old", "\"New\""));
    }
}
