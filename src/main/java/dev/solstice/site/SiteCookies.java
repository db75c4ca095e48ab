package dev.solstice.site;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;

/** The cookies with which the backend chooses what a person sees of the public site. */
final class SiteCookies {
    private SiteCookies() {}

    static void set(HttpServletResponse response, ResponseCookie.ResponseCookieBuilder cookie) {
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                cookie.path("/").httpOnly(true).sameSite("Lax").build().toString());
    }
}
