package dev.solstice.render.http;

import dev.solstice.theme.Website;
import dev.solstice.value.PhpArray;
import java.util.Optional;

/** A request from nobody, with nothing but its address. */
public record AnonymousVisit(Website site, String baseUrl, String path) implements Visit {
    @Override
    public String method() {
        return "GET";
    }

    @Override
    public String queryString() {
        return "";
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
        return "";
    }

    @Override
    public String address() {
        return "";
    }

    @Override
    public Optional<String> signedInAs() {
        return Optional.empty();
    }

    @Override
    public PhpArray session() {
        return PhpArray.EMPTY;
    }

    @Override
    public void saveSession(PhpArray values) {}

    /** Its failures are for whoever made it, and not for the log. */
    @Override
    public boolean isPreview() {
        return true;
    }
}
