package dev.solstice.site;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/** The site that a backend user is working on. A form names its own, so that switching in another tab cannot redirect it. */
public final class SiteChoice {
    static final String COOKIE = "solstice_site";

    private static final String FIXED = SiteChoice.class.getName();

    private SiteChoice() {}

    /** Ties a public request to the site at its address, so that no parameter or cookie can choose another. */
    static void fix(HttpServletRequest request, Website site) {
        request.setAttribute(FIXED, site);
    }

    public static Website of(HttpServletRequest request, Websites sites) {
        if (request.getAttribute(FIXED) instanceof Website fixed) {
            return fixed;
        }
        if (Urls.parseQuery(requireNonNullElse(request.getQueryString(), "")).get("site") instanceof String named) {
            return sites.require(named);
        }
        return remembered(request, sites);
    }

    public static Website remembered(HttpServletRequest request, Websites sites) {
        return Optional.ofNullable(WebUtils.getCookie(request, COOKIE))
                .flatMap(cookie -> sites.find(cookie.getValue()))
                .orElseGet(sites::main);
    }

    public static void remember(Website site, HttpServletResponse response) {
        SiteCookies.set(response, ResponseCookie.from(COOKIE, site.code()));
    }
}
