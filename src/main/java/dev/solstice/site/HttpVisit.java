package dev.solstice.site;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Accounts;
import dev.solstice.account.Actor;
import dev.solstice.account.SignIn;
import dev.solstice.config.Database;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.render.http.CookieJar;
import dev.solstice.render.http.Reply;
import dev.solstice.render.http.Visit;
import dev.solstice.theme.Website;
import dev.solstice.value.Bytes;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** A servlet request as pages see it. */
final class HttpVisit implements Visit {
    @Component
    record Sources(
            SolsticeProperties properties,
            ObjectProvider<Accounts> accounts,
            Database database,
            CookiePolicy cookiePolicy,
            @Value("${server.servlet.session.cookie.name}") String sessionCookie) {}

    private static final String SESSION_VALUES = "solstice.visitor";

    private final HttpServletRequest request;
    private final Sources sources;
    private Website site;

    private String baseUrl;
    private String root;
    private boolean preview;
    private @Nullable PhpArray values;
    private @Nullable CookieJar cookies;
    private PostedFields posted = PostedFields.NONE;

    HttpVisit(HttpServletRequest request, Website site, Sources sources) {
        this.request = request;
        this.sources = sources;
        this.site = site;
        this.root = site.prefix();
        String configured = sources.properties().url();
        this.baseUrl = site.baseUrl(configured.isEmpty() ? ownOrigin() + request.getContextPath() : configured);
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
        String sender = header("Sec-Fetch-Site");
        if (!sender.isEmpty()) {
            return !sender.equals("same-origin") && !sender.equals("none");
        }
        String origin = header("Origin");
        return !origin.isEmpty() && !origin.equalsIgnoreCase(ownOrigin()) && !(baseUrl + "/").startsWith(origin + "/");
    }

    HttpServletRequest request() {
        return request;
    }

    /** Whether it names one, which may have ended. */
    boolean hasSession() {
        return WebUtils.getCookie(request, sources.sessionCookie()) != null;
    }

    void markAsPreview() {
        preview = true;
    }

    /** Makes it a preview of a site, for whose root the path stands from now on. */
    void frame(Website shown, String path) {
        preview = true;
        site = shown;
        root = path;
        baseUrl = ownOrigin() + request.getContextPath() + path;
    }

    @Override
    public Website site() {
        return site;
    }

    void readBody() throws IOException, PostedFields.Rejected {
        posted = PostedFields.read(
                request, sources.properties().limits().upload().toBytes());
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
        String path = pathOf(request).substring(root.length());
        return path.isEmpty() ? "/" : path;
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
        // Tomcat gives one character for each byte.
        return Bytes.text(requireNonNullElse(request.getHeader(name), ""));
    }

    @Override
    public List<String> headerNames() {
        return Collections.list(request.getHeaderNames());
    }

    @Override
    public CookieJar cookies() {
        if (cookies == null) {
            String header = String.join("; ", Collections.list(request.getHeaders(HttpHeaders.COOKIE)));
            cookies = new CookieJar(Bytes.text(header), baseUrl.startsWith("https:"), sources.cookiePolicy());
        }
        return cookies;
    }

    Reply withQueuedCookies(Reply reply) {
        return cookies == null ? reply : cookies.addQueuedTo(reply);
    }

    @Override
    public Optional<String> signedInAs() {
        return actor().map(Actor::name);
    }

    Optional<Actor> actor() {
        return existingSession()
                .flatMap(SignIn::of)
                .flatMap(signIn -> sources.accounts().getObject().actor(signIn));
    }

    Optional<Object> sessionAttribute(String name) {
        return existingSession().map(session -> session.getAttribute(name));
    }

    /** Kept as JSON, which any later version can read. */
    @Override
    public PhpArray session() {
        values = values != null
                ? values
                : sessionAttribute(SESSION_VALUES)
                        .map(json -> Json.decodeOwn(json.toString()))
                        .orElse(PhpArray.EMPTY);
        return values;
    }

    /** While the database is down, the values last only for this request. */
    @Override
    public void saveSession(PhpArray changed) {
        values = changed;
        if (!sources.database().isDown()) {
            request.getSession().setAttribute(SESSION_VALUES, Json.encodeOwn(changed));
        }
    }

    /** A visitor whose session cannot be read is served like one who has none. */
    private Optional<HttpSession> existingSession() {
        return hasSession() ? sources.database().ifUp(() -> request.getSession(false)) : Optional.empty();
    }
}
