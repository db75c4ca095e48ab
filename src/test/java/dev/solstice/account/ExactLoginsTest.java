package dev.solstice.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MariaDB's comparisons ignore accents, which a login must not. */
class ExactLoginsTest {
    @RegisterExtension
    final TestSite site = TestSite.on(Databases.MARIADB, true);

    @ParameterizedTest
    @ValueSource(strings = {"ádmin", "ａdmin", "админ", "🌞"})
    void anotherSpellingDoesNotSignIn(String login) {
        assertThat(site.newVisitor().signIn(login, TestSite.PASSWORD).header("Location"))
                .endsWith("?failed");
    }

    @Test
    void anotherSpellingGetsNoResetLink() {
        People people = site.bean(People.class);
        people.add(Actor.CONSOLE, "rene", "", Role.PUBLISHER, TestSite.PASSWORD);
        people.changeEmail(Actor.CONSOLE, "rene", "Rene@example.org");
        PasswordResets resets = site.bean(PasswordResets.class);

        assertThat(resets.begin("rené")).isEmpty();
        assertThat(resets.begin("rené@example.org")).isEmpty();
        assertThat(resets.begin("рене@example.org")).isEmpty();
        assertThat(resets.begin("RENE")).hasSize(1);
        assertThat(resets.begin("rene@EXAMPLE.org")).hasSize(1);
    }
}
