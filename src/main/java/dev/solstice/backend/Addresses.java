package dev.solstice.backend;

import dev.solstice.storage.RelativePath;
import dev.solstice.value.format.Urls;
import org.springframework.web.servlet.view.RedirectView;

/** The backend's own addresses. */
final class Addresses {
    static final String THEMES = "/backend/themes";

    private Addresses() {}

    /** One of the screens about a theme. */
    static String of(String theme, String screen) {
        return THEMES + "/" + Urls.encode(theme) + "/" + screen;
    }

    static String editor(String theme) {
        return of(theme, "editor");
    }

    static String editor(String theme, RelativePath file) {
        return editor(theme) + "?file=" + Urls.encode(file.value(), "/");
    }

    /** Redirects to an address that is already encoded. */
    static RedirectView redirect(String address) {
        RedirectView view = new RedirectView(address, true, false, false);
        view.setExpandUriTemplateVariables(false);
        return view;
    }
}
