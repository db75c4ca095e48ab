package solstice.blog;

import dev.solstice.account.Acting;
import dev.solstice.config.Refusal;
import dev.solstice.model.RecordEvent;
import dev.solstice.value.Texts;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Refuses every change to which posts are on the site, or are scheduled for it, unless the actor may publish. It listens
 * to the records' events, so it covers forms, bulk actions, the trash and other plugins alike.
 */
@Component
class PublishingGuard {
    @EventListener
    void check(RecordEvent<Post> event) {
        Post post = event.model();
        switch (event.step()) {
            case SAVING -> {
                if (!post.publication().equals(post.storedPublication)) {
                    requirePublisher("change whether or when \"%s\" is published", post);
                }
            }
            case CREATED, UPDATED -> post.storedPublication = post.publication();
            case DELETING -> {
                if (post.storedPublication.published()) {
                    requirePublisher("delete the published post \"%s\"", post);
                }
            }
            case RESTORED -> {
                if (post.published) {
                    requirePublisher("restore \"%s\", which would publish it", post);
                }
            }
            case TRASHED, DELETED -> {}
        }
    }

    private static void requirePublisher(String action, Post post) {
        if (!Acting.current().actor().may(BlogPlugin.PUBLISH)) {
            throw new Refusal(
                    Refusal.Reason.DENIED,
                    "You may not " + action.formatted(Texts.abbreviate(post.title))
                            + ". Ask someone who has the Blog publishing permission.");
        }
    }
}
