package dev.solstice.site;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Accounts;
import dev.solstice.account.Actor;
import dev.solstice.account.SignIn;
import dev.solstice.config.Database;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.render.http.Visit;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A servlet request as pages see it. */
final class HttpVisit implements Visit {
    private static final String SESSION_VALUES = "solstice.visitor";

    private final HttpServletRequest request;
    private final Accounts accounts;
    private final Database database;

    private final long uploadLimit;
    private String baseUrl;
    private String root = "";
    private boolean preview;
    private @Nullable PhpArray values;
    private PostedFields posted = PostedFields.NONE;

    HttpVisit(HttpServletRequest request, SolsticeProperties properties, Accounts accounts, Database database) {
        this.database = database;
        this.request = request;
        this.accounts = accounts;
        this.uploadLimit = properties.limits().upload().toBytes();
        this.baseUrl = properties.url().isEmpty() ? ownOrigin() + request.getContextPath() : properties.url();
    }

    static String pathOf(HttpServletRequest request) {
        return request.getRequestURI().substring(request.getContextPath().length());
    }

    /** Tomcat has checked the host's name, so it is safe in a page. */
    private String ownOrigin() {
        boolean usualPort = request.getServerPort() == (request.getScheme().equals("https") ? 443 : 80);
        return request.getScheme() + "://" + request.getServerName() + (usualPort ? "" : ":" + request.getServerPort());
    }

    /** Whether a browser says that another site made it send this. A client that is no browser says nothing. */
    boolean isCrossOrigin() {
        String site = header("Sec-Fetch-Site");
        if (!site.isEmpty()) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = header("Origin");
        return !origin.isEmpty() && !origin.equalsIgnoreCase(ownOrigin()) && !(baseUrl + "/").startsWith(origin + "/");
    }

    HttpServletRequest request() {
        return request;
    }

    /** Marks this as a preview. Unless the path is empty, it stands for the site's root from now on. */
    void previewUnder(String path) {
        preview = true;
        root = path;
        baseUrl = path.isEmpty() ? baseUrl : ownOrigin() + request.getContextPath() + path;
    }

    void readBody() throws IOException, PostedFields.Rejected {
        posted = PostedFields.read(request, uploadLimit);
    }

    @Override
    public String method() {
        return request.getMethod();
    }

    @Override
    public String baseUrl() {
        return baseUrl;
    }

    @Override
    public String path() {
        return pathOf(request).substring(root.length());
    }

    @Override
    public boolean isPreview() {
        return preview;
    }

    @Override
    public String queryString() {
        return requireNonNullElse(request.getQueryString(), "");
    }

    @Override
    public PhpArray body() {
        return posted.fields();
    }

    @Override
    public PhpArray files() {
        return posted.files();
    }

    @Override
    public String address() {
        return request.getRemoteAddr();
    }

    @Override
    public String header(String name) {
        return requireNonNullElse(request.getHeader(name), "");
    }

    @Override
    public Optional<String> signedInAs() {
        return actor().map(Actor::name);
    }

    Optional<Actor> actor() {
        return existingSession().flatMap(SignIn::of).flatMap(accounts::actor);
    }

    Optional<Object> sessionAttribute(String name) {
        return existingSession().map(session -> session.getAttribute(name));
    }

    /** Kept as JSON, which any later version can read. */
    @Override
    public PhpArray session() {
        values = values != null
                ? values
                : Json.decodeOwn(sessionAttribute(SESSION_VALUES).orElse("null").toString());
        return values;
    }

    /** While the database is down, the values last only for this request. */
    @Override
    public void saveSession(PhpArray changed) {
        values = changed;
        if (!database.isDown()) {
            request.getSession().setAttribute(SESSION_VALUES, Json.encode(changed, Json.PRESERVE_ZERO_FRACTION));
        }
    }

    /** A visitor whose session cannot be read is served like one who has none. */
    private Optional<HttpSession> existingSession() {
        return request.getCookies() == null ? Optional.empty() : database.ifUp(() -> request.getSession(false));
    }
}
