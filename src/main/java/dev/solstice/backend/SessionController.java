package dev.solstice.backend;

import dev.solstice.theme.ActiveTheme;
import org.springframework.http.MediaType;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.view.RedirectView;

/** The sign-in form, and the way in. */
@Controller
class SessionController {
    private final ActiveTheme active;

    SessionController(ActiveTheme active) {
        this.active = active;
    }

    @GetMapping(BackendSecurity.SIGN_IN)
    String signIn() {
        return "sign-in";
    }

    @GetMapping({"/backend", "/backend/"})
    RedirectView home() {
        return Addresses.redirect(
                active.snapshot().map(theme -> Addresses.editor(theme.name())).orElse(Addresses.THEMES));
    }

    /** Lets an editor that stayed open while its user signed in again go on saving. */
    @GetMapping(path = "/backend/token", produces = MediaType.TEXT_PLAIN_VALUE)
    @ResponseBody
    String token(CsrfToken token) {
        return token.getToken();
    }
}
