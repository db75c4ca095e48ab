package dev.solstice.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.testing.Client;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PeopleTest {
    private static final Actor MANAGER = new Actor("manager", Permission.codes(Permission.USERS, Permission.PAGES));

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Test
    void nobodyGrantsMoreThanTheyHold() {
        People people = site.bean(People.class);
        Roles roles = site.bean(Roles.class);
        Role writer = roles.create(MANAGER, "Writer", Permission.codes(Permission.PAGES));
        Role coder = roles.create(Actor.CONSOLE, "Coder", Permission.codes(Permission.CODE));
        people.add(MANAGER, "writer", "", writer, TestSite.PASSWORD);
        people.add(Actor.CONSOLE, "boss", "", Role.DEVELOPER, TestSite.PASSWORD);

        assertThat(List.<Runnable>of(
                        () -> roles.create(MANAGER, "More", Permission.codes(Permission.CODE)),
                        () -> roles.change(MANAGER, writer.code(), "Writer", Permission.codes(Permission.CODE)),
                        () -> roles.change(MANAGER, coder.code(), "Coder", Set.of()),
                        () -> roles.remove(MANAGER, coder.code()),
                        () -> people.add(MANAGER, "other", "", coder, TestSite.PASSWORD),
                        () -> people.change(MANAGER, "writer", "", Role.DEVELOPER, ""),
                        () -> people.change(MANAGER, "boss", "", writer, "a new password"),
                        () -> people.resetTwoFactor(MANAGER, "boss"),
                        () -> people.remove(MANAGER, "boss")))
                .allSatisfy(change ->
                        assertThatThrownBy(change::run).hasMessageContaining("allows more than manager may do"));
    }

    @Test
    void theLastAdministratorStays() {
        People people = site.bean(People.class);

        assertThatThrownBy(() -> people.remove(Actor.CONSOLE, "Admin")).hasMessageContaining("last administrator");
        assertThatThrownBy(() -> people.change(Actor.CONSOLE, "admin", "", Role.PUBLISHER, ""))
                .hasMessageContaining("last administrator");
    }

    @Test
    void aChangedRoleAndARemovalCountFromTheNextRequest() {
        Client user = site.userWith("clerk", Permission.MEDIA);
        Role role = site.bean(People.class).require("clerk").role();
        user.get("/backend/media").ok();

        site.bean(Roles.class).change(Actor.CONSOLE, role.code(), role.name(), Set.of());
        assertThat(user.get("/backend/media").status()).isEqualTo(403);
        assertThatThrownBy(() -> site.bean(Roles.class).remove(Actor.CONSOLE, role.code()))
                .hasMessageContaining("still has the role");

        site.bean(People.class).remove(Actor.CONSOLE, "clerk");
        assertThat(user.get("/backend/profile").header("Location")).endsWith("/sign-in");
    }

    /** The secret and the code are those of RFC 6238's first example. */
    @Test
    void aCodeWorksOnceAndOnlyAroundItsTime() {
        TwoFactor factor =
                new TwoFactor("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", 0, "").withRecoveryCodes(List.of("abcd-efgh"));
        Instant then = Instant.ofEpochSecond(59);

        assertThat(factor.use("287 082", then.plusSeconds(30)).orElseThrow().use("287082", then))
                .isEmpty();
        assertThat(factor.use("287082", then.plusSeconds(90))).isEmpty();
        assertThat(factor.use("ABCDEFGH", then).orElseThrow().use("abcd-efgh", then))
                .isEmpty();
        assertThat(TwoFactor.OFF.use("", then)).isEmpty();
    }

    @Test
    void aPasswordAloneOpensNothingAndCodesCannotBeGuessed() {
        site.userWith("careful", Permission.MEDIA);
        String secret = SecondFactors.newSecret();
        List<String> codes = site.bean(SecondFactors.class)
                .turnOn(new Actor("careful", Set.of()), secret, Samples.totp(secret, Instant.now()));
        Client browser = site.newVisitor();

        assertThat(browser.signIn("careful", TestSite.PASSWORD).header("Location"))
                .endsWith("?code");
        assertThat(browser.get("/backend/media").header("Location")).endsWith("/sign-in");
        for (String code : List.of("1", "2", "3", "4", "5", codes.get(0))) {
            String token = browser.get("/backend/sign-in?code")
                    .html()
                    .select("[name=_csrf]")
                    .val();
            assertThat(browser.post("/backend/sign-in", Map.of("code", code, "_csrf", token))
                            .header("Location"))
                    .endsWith("failed");
        }
        assertThat(site.bean(SignInLog.class).latest("careful", 5))
                .extracting(SignInLog.Attempt::outcome)
                .containsOnly(SignInLog.Outcome.WRONG_CODE);
    }
}
