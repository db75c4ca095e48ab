package solstice.blog;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.account.People;
import dev.solstice.account.Permission;
import dev.solstice.account.Person;
import dev.solstice.model.RecordEvent;
import dev.solstice.value.format.Markdown;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Safelist;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** What follows from a post's fields when it is saved. */
@Component
class PostRules {
    /** Ends the summary. */
    static final String MORE = "<!-- more -->";

    private static final Safelist HARMLESS = Safelist.relaxed()
            .addTags("hr", "del", "figure", "figcaption")
            .addAttributes("code", "class")
            .preserveRelativeLinks(true);

    private final People people;

    PostRules(People people) {
        this.people = people;
    }

    @EventListener
    void beforeSave(RecordEvent<Post> event) {
        Post post = event.model();
        if (event.step() != RecordEvent.Step.SAVING) {
            return;
        }
        Actor actor = Acting.current().actor();
        if (!post.content.equals(post.rendered)) {
            String html = Markdown.toHtml(post.content.strip());
            // Whoever may change pages can put a script on the site anyway.
            post.contentHtml = actor.may(Permission.PAGES) ? html : cleaned(html);
            post.noteRendered();
        }
        if (post.published && post.publishedAt == null) {
            post.publishedAt = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        }
        if (post.isNew() && post.authorName.isBlank()) {
            post.authorName = people.find(actor.name()).map(Person::title).orElse("");
        }
    }

    private static String cleaned(String html) {
        return Arrays.stream(html.split(MORE, 2))
                .map(part -> Jsoup.clean(
                        part, "https://example.org", HARMLESS, new Document.OutputSettings().prettyPrint(false)))
                .collect(Collectors.joining(MORE));
    }
}
