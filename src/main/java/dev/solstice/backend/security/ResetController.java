package dev.solstice.backend.security;

import dev.solstice.account.PasswordResets;
import dev.solstice.account.SignInThrottle;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.mail.Letter;
import dev.solstice.mail.MailServices;
import dev.solstice.value.PhpArray;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** A new password by mail. The answer is the same whether or not there is such a user. */
@Controller
@Needs.Unguarded
@RequestMapping(ResetController.ROOT)
class ResetController {
    static final String ROOT = Addresses.HOME + "/reset";

    private final PasswordResets resets;
    private final SignInThrottle throttle;
    private final MailServices mail;
    private final String siteUrl;

    ResetController(PasswordResets resets, SignInThrottle throttle, MailServices mail, SolsticeProperties properties) {
        this.resets = resets;
        this.throttle = throttle;
        this.mail = mail;
        this.siteUrl = properties.url();
    }

    /** A link in a mail must not come from the request's Host header, so without a configured address there is none. */
    @GetMapping
    ModelAndView show(@RequestParam(defaultValue = "") String token) {
        return new ModelAndView("reset").addObject("token", token).addObject("possible", !siteUrl.isEmpty());
    }

    @PostMapping
    ModelAndView ask(@RequestParam String login, HttpServletRequest request) {
        if (!siteUrl.isEmpty() && throttle.allow("reset from " + request.getRemoteAddr(), login)) {
            for (PasswordResets.Ticket ticket : resets.begin(login)) {
                Letter letter = mail.composer()
                        .compose(
                                "backend::mail.reset",
                                PhpArray.EMPTY
                                        .with("name", ticket.person().title())
                                        .with("link", siteUrl + ROOT + "?token=" + ticket.token()));
                letter.add(
                        Letter.Party.TO,
                        ticket.person().email(),
                        ticket.person().name());
                mail.mailer().queue(letter, Instant.now());
            }
        }
        return Addresses.redirect(BackendSecurity.SIGN_IN + "?mailed");
    }

    @PostMapping("/password")
    ModelAndView finish(@RequestParam String token, @RequestParam String password) {
        try {
            resets.finish(token, password);
        } catch (Refusal refusal) {
            return Notice.of(refusal).on(show(token), HttpStatus.UNPROCESSABLE_CONTENT);
        }
        return Addresses.redirect(BackendSecurity.SIGN_IN + "?changed");
    }
}
