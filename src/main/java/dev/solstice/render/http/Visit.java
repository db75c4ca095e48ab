package dev.solstice.render.http;

import dev.solstice.theme.Website;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Reads;
import dev.solstice.value.UploadedFile;
import java.util.List;
import java.util.Optional;

/** A request, as much as a page may know of it. The site implements it over HTTP. */
public interface Visit {
    String method();

    Website site();

    /** Where a render notes what it reads. Only a {@link RecordedVisit} keeps that. */
    default Reads reads() {
        return new Reads();
    }

    /** The site's address without a slash at the end, such as {@code https://example.org}. */
    String baseUrl();

    /** The path below {@link #baseUrl()}, still percent-encoded. */
    String path();

    /** Without the question mark, and empty if there is none. */
    String queryString();

    /** The fields of a posted form or JSON body. */
    PhpArray body();

    /** A header's value, or an empty string. */
    String header(String name);

    /** The names of the request's headers. */
    default List<String> headerNames() {
        return List.of();
    }

    /** The visitor's cookies. A page that uses them is not cached. */
    default CookieJar cookies() {
        return CookieJar.empty();
    }

    /** The files of a posted form, as {@link UploadedFile}s nested like its fields. */
    PhpArray files();

    /** The visitor's IP address. */
    String address();

    /** The login of the backend user who is asking, and who may see hidden pages. */
    Optional<String> signedInAs();

    /** The values that pages have stored for this visitor. Reading them starts no session. */
    PhpArray session();

    void saveSession(PhpArray values);

    /** Whether a backend user is trying something out. They see the details of errors, and the log does not. */
    boolean isPreview();
}
