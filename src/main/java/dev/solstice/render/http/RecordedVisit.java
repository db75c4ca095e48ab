package dev.solstice.render.http;

import dev.solstice.theme.Website;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Reads;
import java.util.List;
import java.util.Optional;

/**
 * A GET from a visitor who has no session, which notes what is read of it. Every such visitor has the same empty
 * session, so looking there for flash messages or old input tells them apart no more than the theme does.
 */
public record RecordedVisit(Visit visit, Reads reads) implements Visit {
    public RecordedVisit(Visit visit) {
        this(visit, new Reads());
    }

    @Override
    public String method() {
        return "GET";
    }

    @Override
    public Website site() {
        return visit.site();
    }

    @Override
    public String baseUrl() {
        return visit.baseUrl();
    }

    @Override
    public String path() {
        return visit.path();
    }

    @Override
    public String queryString() {
        reads.noteQuery();
        return visit.queryString();
    }

    @Override
    public PhpArray body() {
        return PhpArray.EMPTY;
    }

    @Override
    public PhpArray files() {
        return PhpArray.EMPTY;
    }

    @Override
    public String header(String name) {
        reads.noteUnrepeatable("read the header " + name.replaceAll("[^\\w-]", ""));
        return visit.header(name);
    }

    @Override
    public List<String> headerNames() {
        reads.noteUnrepeatable("read the headers");
        return visit.headerNames();
    }

    @Override
    public CookieJar cookies() {
        reads.noteUnrepeatable("read or set a cookie");
        return visit.cookies();
    }

    @Override
    public String address() {
        reads.noteUnrepeatable("read the visitor's address");
        return visit.address();
    }

    @Override
    public Optional<String> signedInAs() {
        reads.noteUnrepeatable("asked who is signed in");
        return visit.signedInAs();
    }

    @Override
    public PhpArray session() {
        return visit.session();
    }

    @Override
    public void saveSession(PhpArray values) {
        reads.noteUnrepeatable("wrote to the session");
        visit.saveSession(values);
    }

    @Override
    public boolean isPreview() {
        return visit.isPreview();
    }
}
