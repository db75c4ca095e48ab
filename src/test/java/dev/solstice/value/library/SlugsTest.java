package dev.solstice.value.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.value.Budget;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import org.junit.jupiter.api.Test;

/** The expected text is what Laravel gives. */
class SlugsTest {
    private final Budget budget = new Budget(Limits.DEFAULT);

    @Cases("""
            Schöne Grüße        ==> en      ==> schone-grusse
            Schöne Grüße        ==> de      ==> schoene-gruesse
            Schöne Grüße        ==> de-DE   ==> schoene-gruesse
            Schöne Grüße        ==> de_AT   ==> schoene-gruesze
            Blåbær på øen       ==> da      ==> blaabaer-paa-oeen
            Ёжик и щука         ==> en      ==> ezik-i-shhuka
            Ёжик и щука         ==> ru      ==> yozhik-i-schuka
            Ουρανός και χώμα    ==> en      ==> oyranos-kai-khwma
            سوق عربي            ==> en      ==> sok-aarby
            বাজার               ==> en      ==> bajar
            80 m² for 5€ ©      ==> en      ==> 80-m2-for-5eur
            北京 tea             ==> en      ==> tea
            北京 tea 😀          ==> zh      ==> bei-jing-tea
            Чай_m² a@b          ==>         ==> чай-m²-a-at-b
            """)
    void aSlugIsSpelledForItsLanguage(String title, String language, String slug) {
        assertThat(Slugs.slug(title, "-", language, Slugs.DEFAULT_DICTIONARY, budget))
                .isEqualTo(slug);
    }

    @Test
    void aDictionaryWritesSymbolsOutInPlaceOfTheUsualOne() {
        assertThat(Slugs.slug("Tea&cake-to@go", "_", "en", PhpArray.EMPTY.with("&", "and"), budget))
                .isEqualTo("tea_and_cake_togo");
    }

    @Test
    void asciiKeepsLetterCaseAndPunctuation() {
        assertThat(Slugs.ascii("Ärger – «Æon»\n", "de")).isEqualTo("Aerger - <<AEon>> ");
    }
}
