package dev.solstice.testing;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;

/** The backend in a browser's tab, used by what is on its screens. */
public record Backend(TestSite site, Page page) {
    public Backend signIn() {
        site.visitor();
        page.onDialog(Dialog::accept);
        return signIn("admin", TestSite.PASSWORD);
    }

    public Backend signIn(String login, String password) {
        givePassword(login, password);
        page.waitForURL(url -> !url.contains("/sign-in"));
        return this;
    }

    public void givePassword(String login, String password) {
        page.navigate(site.origin() + "/backend/sign-in");
        field("Login").fill(login);
        field("Password").fill(password);
        press("Sign in");
    }

    public void go(String path) {
        site.visitor();
        page.navigate(site.origin() + "/backend" + path);
    }

    /** Opens a file of the theme "site". */
    public void edit(String file) {
        go("/themes/site/editor?file=" + file);
        page.waitForSelector("[data-ready]");
    }

    /** Types at the end of the editor's text. */
    public void append(String text) {
        page.locator(".source .ace_content").click();
        page.keyboard().press("Control+End");
        page.keyboard().insertText(text);
    }

    public void save(String expectedNotice) {
        page.keyboard().press("Control+s");
        sees(expectedNotice);
    }

    /** Of several, the last that can be seen, which is in the topmost dialog if one is open. */
    public Locator field(String label) {
        page.waitForLoadState();
        return page.getByLabel(Pattern.compile("^\\s*" + label))
                .and(page.locator("input, select, textarea, [contenteditable]"))
                .and(page.locator(":visible"))
                .last();
    }

    public void press(String label) {
        page.waitForLoadState();
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(Pattern.compile("^\\s*" + label + "\\s*$")))
                .last()
                .click();
    }

    public void follow(String label) {
        page.waitForLoadState();
        page.getByRole(
                        AriaRole.LINK,
                        new Page.GetByRoleOptions().setName(Pattern.compile("^\\s*" + label.replace("/", "\\/"))))
                .last()
                .click();
    }

    public void unfold(String title) {
        page.locator("summary")
                .getByText(title, new Locator.GetByTextOptions().setExact(true))
                .first()
                .click();
    }

    /** In this letter case, or "Saved." would be seen in "Nothing was saved." */
    public void sees(String notice) {
        page.locator(".notice:visible, .field-error:visible")
                .filter(new Locator.FilterOptions()
                        .setHasText(Pattern.compile(notice.replaceAll("\\p{Punct}", "\\\\$0"))))
                .first()
                .waitFor();
    }

    /** The body of the framed preview. */
    public Locator preview() {
        return page.frameLocator("[data-frame] iframe").locator("body");
    }
}
