package dev.solstice.backend.people;

import dev.solstice.account.Accounts;
import dev.solstice.account.Actor;
import dev.solstice.account.ApiTokens;
import dev.solstice.account.People;
import dev.solstice.account.SecondFactors;
import dev.solstice.account.SignInLog;
import dev.solstice.account.SignInThrottle;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.Words;
import dev.solstice.config.Refusal;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A user's own name, password, second factor and tokens. A secret is in the answer that makes it, and never in the session. */
@Controller
@Needs.Unguarded
@RequestMapping(ProfileController.ROOT)
class ProfileController {
    static final String ROOT = Addresses.HOME + "/profile";

    private static final int SIGN_INS_SHOWN = 5;

    private final People people;
    private final Accounts accounts;
    private final SecondFactors factors;
    private final ApiTokens tokens;
    private final SignInLog log;
    private final SignInThrottle throttle;
    private final Words words;

    ProfileController(
            People people,
            Accounts accounts,
            SecondFactors factors,
            ApiTokens tokens,
            SignInLog log,
            SignInThrottle throttle,
            Words words) {
        this.people = people;
        this.accounts = accounts;
        this.factors = factors;
        this.tokens = tokens;
        this.log = log;
        this.throttle = throttle;
        this.words = words;
    }

    @GetMapping
    ModelAndView show(@RequestAttribute Actor actor) {
        return new ModelAndView("people/profile")
                .addObject("person", people.require(actor.name()))
                .addObject("tokens", tokens.of(actor))
                .addObject("attempts", log.latest(actor.name(), SIGN_INS_SHOWN));
    }

    @PostMapping("/name")
    ModelAndView rename(@RequestAttribute Actor actor, @RequestParam String fullName, RedirectAttributes next) {
        people.renameSelf(actor, fullName);
        return Notice.success("people.saved-your-name").at(ROOT, next);
    }

    @PostMapping("/email")
    ModelAndView changeEmail(
            @RequestAttribute Actor actor,
            @RequestParam String password,
            @RequestParam String email,
            RedirectAttributes next) {
        confirm(actor, password);
        people.changeEmail(actor, actor.name(), email);
        return Notice.success("people.saved-your-mail-address").at(ROOT, next);
    }

    @PostMapping("/password")
    ModelAndView changePassword(
            @RequestAttribute Actor actor, @RequestParam String password, @RequestParam String newPassword) {
        confirm(actor, password);
        accounts.changePassword(actor.name(), newPassword);
        return Addresses.redirect(Addresses.HOME + "/sign-in?changed");
    }

    @GetMapping("/two-factor")
    ModelAndView offerSecret(@RequestAttribute Actor actor, HttpServletRequest request) {
        String secret = SecondFactors.newSecret();
        String issuer = Urls.encode(request.getServerName());
        return new ModelAndView("people/two-factor")
                .addObject("secret", secret)
                .addObject(
                        "qr",
                        QrCode.of("otpauth://totp/" + issuer + ":" + Urls.encode(actor.name()) + "?secret=" + secret
                                + "&issuer=" + issuer));
    }

    @PostMapping("/two-factor")
    ModelAndView turnOn(
            @RequestAttribute Actor actor,
            @RequestParam String password,
            @RequestParam String secret,
            @RequestParam String code) {
        confirm(actor, password);
        List<String> codes = factors.turnOn(actor, secret, code);
        return show(actor).addObject("recoveryCodes", codes);
    }

    @PostMapping("/two-factor/off")
    ModelAndView turnOff(@RequestAttribute Actor actor, @RequestParam String password, RedirectAttributes next) {
        confirm(actor, password);
        factors.turnOff(actor);
        return Notice.success("people.two-factor-sign-in").at(ROOT, next);
    }

    @PostMapping("/tokens")
    ModelAndView createToken(@RequestAttribute Actor actor, @RequestParam String purpose) {
        String token = tokens.create(actor.name(), purpose);
        return show(actor).addObject("newToken", token);
    }

    @PostMapping("/tokens/{id}/revoke")
    ModelAndView revokeToken(@RequestAttribute Actor actor, @PathVariable String id, RedirectAttributes next) {
        tokens.revoke(actor, id);
        return Notice.success("people.revoked-the-token").at(ROOT, next);
    }

    /** Throttled like signing in, so that a browser left open is no way to guess the password. */
    private void confirm(Actor actor, String password) {
        String source = "profile of " + actor.name();
        if (!throttle.allow(source, actor.name())
                || accounts.authenticate(actor.name(), password).isEmpty()) {
            throw new Refusal(words.text("people.that-password-was-not"));
        }
        throttle.succeeded(source, actor.name());
    }
}
