package dev.solstice.content;

import dev.solstice.render.Pages;
import dev.solstice.render.http.AnonymousVisit;
import dev.solstice.render.http.RecordedVisit;
import dev.solstice.render.http.Reply;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Website;
import dev.solstice.value.Reads;
import dev.solstice.value.format.Urls;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Service;

/** Sees pages as a visitor does who has no session. */
@Service
public class Stranger {
    private final ObjectProvider<Pages> pages;

    Stranger(ObjectProvider<Pages> pages) {
        this.pages = pages;
    }

    /** The HTML at a decoded path. Empty if the answer is a redirect, a refusal, an error or no HTML. */
    public Optional<String> see(Website site, Snapshot theme, String path, Reads reads) {
        Reply reply = pages.getObject()
                .respond(
                        theme,
                        new RecordedVisit(
                                new AnonymousVisit(site, site.baseUrl("http://localhost"), Urls.encode(path, "/")),
                                reads));
        return Optional.of(reply.body())
                .filter(body -> reply.status() == 200
                        && reply.headers()
                                .getOrDefault(HttpHeaders.CONTENT_TYPE, "text/html")
                                .startsWith("text/html"));
    }
}
