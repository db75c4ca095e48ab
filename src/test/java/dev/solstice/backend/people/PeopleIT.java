package dev.solstice.backend.people;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import dev.solstice.account.Permission;
import dev.solstice.testing.Api;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PeopleIT {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @Test
    void aUserWithACustomRoleSeesOnlyWhatItAllows() {
        Page page = chromium.page();
        Backend backend = new Backend(site, page).signIn();
        backend.go("/people/roles");
        backend.follow("New role");
        backend.field("Name").fill("Photographer");
        backend.field("Media").check();
        backend.press("Save");
        backend.sees("Saved the role");

        backend.follow("Users");
        backend.follow("New user");

        backend.field("Login").fill("photo-desk");
        backend.field("Role").selectOption("Photographer");
        backend.press("Save");
        backend.sees("The Password field is required.");
        backend.field("Password").fill(TestSite.PASSWORD);
        backend.press("Save");
        backend.sees("Added photo-desk.");

        page.locator("[data-login=admin] a").click();
        backend.press("Remove");
        page.locator("#remove .danger").click();
        backend.sees("last administrator");

        page.context().clearCookies();
        backend.signIn("photo-desk", TestSite.PASSWORD);
        assertThat(page.locator("#sections > a")).hasText(new String[] {"Dashboard", "Media"});
        then(site.administrator()
                        .get("/backend/people/sign-ins")
                        .html()
                        .select(".entries b")
                        .eachText())
                .contains("photo-desk");
    }

    @Test
    void aUserSetsUpTwoFactorSignInATokenAndANewPassword() {
        site.userWith("editor", Permission.PAGES);
        Page page = chromium.page();
        Backend backend = new Backend(site, page).signIn("editor", TestSite.PASSWORD);
        backend.go("/profile");

        backend.field("What the token is for").fill("Deploys");
        backend.press("Create a token");
        Api api = new Api(site.newVisitor(), page.locator("#new-token").innerText(), "site");
        api.get("theme.yaml").ok();
        backend.press("Revoke");
        page.locator("dialog[open] .danger").click();
        backend.sees("Revoked the token.");
        then(api.get("theme.yaml").status()).isEqualTo(401);

        backend.follow("Set it up");
        String secret = page.locator("dialog .secret").innerText();
        backend.field("Code from the app").fill(Samples.totp(secret, Instant.now()));
        backend.field("Current password").fill(TestSite.PASSWORD);
        backend.press("Turn it on");
        String recoveryCode =
                page.locator("#recovery-codes").innerText().lines().findFirst().orElseThrow();

        backend.press("Change password");
        backend.field("Current password").fill(TestSite.PASSWORD);
        backend.field("New password").fill("the shortest day");
        page.keyboard().press("Enter");
        backend.sees("Your password is changed.");

        for (String code : List.of(Samples.totp(secret, Instant.now().plusSeconds(30)), recoveryCode)) {
            backend.givePassword("editor", "the shortest day");
            backend.field("Code").fill(code);
            backend.press("Sign in");
            backend.press("Sign out");
            backend.sees("You are signed out.");
        }
    }
}
