package dev.solstice.backend.security;

import dev.solstice.backend.Needs;
import org.springframework.http.MediaType;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** The sign-in form. */
@Controller
@Needs.Unguarded
class SessionController {
    @GetMapping(BackendSecurity.SIGN_IN)
    String signIn() {
        return "sign-in";
    }

    /** Lets a form that stayed open while its user signed in again go on saving. */
    @GetMapping(path = "/backend/token", produces = MediaType.TEXT_PLAIN_VALUE)
    @ResponseBody
    String token(CsrfToken token) {
        return token.getToken();
    }
}
