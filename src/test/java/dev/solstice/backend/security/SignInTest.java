package dev.solstice.backend.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Accounts;
import dev.solstice.account.Actor;
import dev.solstice.account.Role;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.ActiveTheme;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SignInTest {
    private static final String FAILED = "/backend/sign-in?failed";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private String newUser() {
        String login = "user-" + UUID.randomUUID();
        site.bean(Accounts.class).create(login, TestSite.PASSWORD, Role.PUBLISHER);
        return login;
    }

    @Test
    void theBackendNeedsASignIn() {
        assertThat(site.get("/backend/themes").header("Location")).endsWith("/backend/sign-in");
        assertThat(site.get("/backend/sign-in").header("Content-Security-Policy"))
                .contains("default-src 'self'");
    }

    @Test
    void afterFiveFailuresEvenTheRightPasswordGetsTheSameReply() {
        String login = newUser();
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThat(site.visitor().signIn(login, "wrong").header("Location")).endsWith(FAILED);
        }

        assertThat(site.visitor().signIn(login, TestSite.PASSWORD).header("Location"))
                .endsWith(FAILED);
        assertThat(site.visitor().signIn("nobody", "wrong").header("Location")).endsWith(FAILED);
    }

    @Test
    void signingOutEndsTheSession() {
        Client admin = site.administrator();

        admin.submit("/backend/sign-out", Map.of());

        assertThat(admin.get("/backend/themes").status()).isEqualTo(302);
    }

    @Test
    void aNewPasswordEndsEverySession() {
        String login = newUser();
        site.visitor().signIn(login, TestSite.PASSWORD);
        assertThat(site.get("/backend/themes").ok()).contains(login);

        site.bean(Accounts.class).changePassword(login, "another password");

        assertThat(site.get("/backend/themes").status()).isEqualTo(302);
    }

    @Test
    void aChangeNeedsTheTokenAndThePermission() {
        site.theme("other").page("/", "other");
        site.visitor().signIn(newUser(), TestSite.PASSWORD);

        assertThat(site.administrator()
                        .post("/backend/themes/other/activate", Map.of())
                        .status())
                .isEqualTo(403);
        assertThat(site.visitor()
                        .submit("/backend/themes/other/activate", Map.of())
                        .status())
                .isEqualTo(403);
        assertThatThrownBy(() -> site.bean(ActiveTheme.class).activate(Actor.NOBODY, "other"))
                .hasMessageContaining("may not manage themes");
        assertThat(site.bean(ActiveTheme.class).wanted()).isEqualTo("site");
    }
}
