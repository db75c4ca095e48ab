package dev.solstice.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DateLocaleTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Cases("""
            App::setLocale('de');                          ==> day.monthName                             ==> Oktober
            App::setLocale('de');                          ==> day|date('F')                             ==> October
            App::setLocale('de');                          ==> (day|date_modify('+2 months')).monthName  ==> Dezember
            App::setLocale('de');                          ==> '-50 hours'|time_since                    ==> vor 2 Tagen
            App::setLocale('de');                          ==> day|time_tense                            ==> 7 Okt 2025 at 00:00
            App::setLocale('de');                          ==> day.locale('es').translatedFormat('j F')  ==> 7 octubre
            App::setLocale('xx');                          ==> day.monthName                             ==> October
            App::setLocale('de'); Carbon::setLocale('fr'); ==> day.monthName                             ==> octobre
            Carbon::setLocale('fr'); App::setLocale('de'); ==> day.monthName                             ==> Oktober
            """)
    void datesSpeakTheRequestsLanguage(String code, String expression, String expected) {
        site.theme()
                .page(
                        "/",
                        "==\nfunction onStart() { $this['day'] = Carbon::parse('2025-10-07'); " + code + " }",
                        "{{ " + expression + " }}");

        assertThat(site.get("/").ok()).isEqualTo(expected);
    }

    @Test
    void argonReadsAndWritesTheRequestsLanguage() {
        site.theme().page("/", """
                ==
                use Winter\\Storm\\Argon\\Argon;
                function onStart() { App::setLocale('de'); $this['day'] = Argon::parse('7. Dezember 2025'); }
                """.strip(), "{{ day }} {{ day.format('l') }}");

        assertThat(site.get("/").ok()).isEqualTo("2025-12-07 00:00:00 Sonntag");
    }

    @Test
    void oneRequestsLocaleDoesNotReachTheNext() {
        site.theme()
                .page(
                        "/",
                        """
                ==
                function onStart() { if (get('l')) { Carbon::setLocale(get('l')); setlocale(LC_ALL, get('l')); } }
                """.strip(),
                        "{{ carbon('2025-10-07').monthName }} {{ carbon('2025-10-07').formatLocalized('%B') }}");

        assertThat(site.get("/?l=fr").ok()).isEqualTo("octobre octobre");
        assertThat(site.get("/").ok()).isEqualTo("October October");
    }
}
