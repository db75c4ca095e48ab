package dev.solstice.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.nio.charset.Charset;
import org.junit.jupiter.api.extension.RegisterExtension;

class EncodedRepliesTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Cases("""
            windows-1251 ==> <name>Чай</name>
            UTF-16BE     ==> <name>Чай</name>
            """)
    void xmlInAnotherCharsetKeepsItsLetters(String charset, String xml) {
        String code = """
                ==
                function onStart() {
                    return Response::make(iconv('UTF-8', '%1$s', '%2$s'))->header('Content-Type', 'text/xml; charset=%1$s');
                }""";
        site.theme().page("/", code.formatted(charset, xml), "");

        assertThat(site.get("/").response().body()).isEqualTo(xml.getBytes(Charset.forName(charset)));
    }
}
