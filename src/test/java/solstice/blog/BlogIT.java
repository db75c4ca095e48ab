package solstice.blog;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.solstice.account.Accounts;
import dev.solstice.account.Role;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BlogIT {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @Test
    void aPublisherWritesPublishesCorrectsAndTrashesAPost() throws IOException {
        site.theme()
                .file(
                        "pages/blog/post.htm",
                        "url = /blog/:slug\n[blogPost]\n==\n<h1>{{ post.title }}</h1>{% component 'blogPost' %}");
        site.bean(Accounts.class).create("writer", TestSite.PASSWORD, Role.PUBLISHER);
        Page page = chromium.page();
        Backend backend = new Backend(site, page).signIn("writer", TestSite.PASSWORD);
        for (String name : List.of("Coffee", "Tea")) {
            backend.go("/records/solstice.blog.categories/edit");
            backend.field("Name").fill(name);
            backend.press("Save");
            backend.sees("Saved.");
        }
        backend.follow("Categories");
        page.waitForSelector(".handle");
        page.waitForLoadState();
        page.locator(".handle").last().press("ArrowUp");
        assertThat(page.locator("tbody a")).hasText(new String[] {"Tea", "Coffee"});

        backend.follow("Posts");
        backend.follow("New post");
        backend.field("Title").fill("First flush");
        backend.press("Save");
        backend.sees("The Text field is required.");
        page.locator(".ace_content").click();
        page.keyboard().insertText("It is **here**.");
        page.getByRole(AriaRole.TAB).getByText("Categories").click();
        backend.field("Tea").check();
        page.getByRole(AriaRole.TAB).getByText("Images").click();
        page.locator("[type=file]").setInputFiles(new FilePayload("leaf.png", "image/png", Samples.png(9, 9)));
        page.waitForSelector(".attachment");
        backend.press("Save");
        backend.sees("Saved.");
        then(site.get("/blog/first-flush").status()).isEqualTo(404);

        backend.field("Published").check();
        backend.field("Title").fill("Frist flush");
        backend.press("Save");
        assertThat(page.locator("h1")).hasText("Frist flush");
        backend.follow("History");
        page.locator("main").getByText("Restore this version").click();
        backend.sees("Restored that version.");
        Document post = site.get(page.getByText("View", new Page.GetByTextOptions().setExact(true))
                        .getAttribute("href"))
                .html();
        then(post.text())
                .startsWith("First flush It is here. Posted in Tea on ")
                .endsWith("Published by: writer");
        then(site.get(post.select("img").attr("src")).header("Content-Type")).isEqualTo("image/png");

        backend.go("/records/solstice.blog.posts");
        backend.field("Choose all").check();
        backend.press("Move to the trash");
        backend.sees("Moved 1 to the trash.");
        then(site.get("/blog/first-flush").status()).isEqualTo(404);
        backend.follow("Trash");
        backend.field("Choose First").check();
        backend.press("Restore");
        backend.sees("Restored 1.");
        then(site.get("/blog/first-flush").status()).isEqualTo(200);
    }
}
