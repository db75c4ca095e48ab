package dev.solstice.backend;

import dev.solstice.storage.RelativePath;
import dev.solstice.value.format.Urls;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;

/** The backend's own addresses. */
public final class Addresses {
    public static final String HOME = "/backend";
    public static final String THEMES = HOME + "/themes";

    /** For a controller of one theme's screens. */
    public static final String THEME = THEMES + "/{name}";

    private Addresses() {}

    /** One of the screens about a theme. */
    public static String of(String theme, String screen) {
        return THEMES + "/" + Urls.encode(theme) + "/" + screen;
    }

    public static String editor(String theme) {
        return of(theme, "editor");
    }

    public static String editor(String theme, RelativePath file) {
        return editor(theme) + "?file=" + Urls.encode(file.value(), "/");
    }

    /** Redirects to an address that is already encoded. */
    public static ModelAndView redirect(String address) {
        RedirectView view = new RedirectView(address, true, false, false);
        view.setExpandUriTemplateVariables(false);
        return new ModelAndView(view);
    }
}
