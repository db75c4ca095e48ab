package dev.solstice.backend;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.site.SiteChoice;
import dev.solstice.theme.Website;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Comes before every route: refuses what {@link Needs} does not allow, and gives the templates their {@link Shell}. */
@Component
@ConditionalOnWebApplication
public class Gate implements AsyncHandlerInterceptor, WebMvcConfigurer {
    /** The request attribute that holds the {@link Actor}. */
    public static final String ACTOR = "actor";

    private static final Needs EDITING = requireNonNull(Needs.Editing.class.getAnnotation(Needs.class));

    private final Shell.Sources sources;

    Gate(Shell.Sources sources) {
        this.sources = sources;
    }

    static boolean admits(Needs needs, Actor actor) {
        return needs.value().length + needs.codes().length == 0
                ? actor.mayAnything()
                : Arrays.stream(needs.value()).anyMatch(actor::may)
                        || Arrays.stream(needs.codes()).anyMatch(actor::may);
    }

    /** Whether the actor may change some of a theme's files. */
    public static boolean admitsEditing(Actor actor) {
        return admits(EDITING, actor);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void configureAsyncSupport(AsyncSupportConfigurer async) {
        async.registerCallableInterceptors(new AsyncActing());
    }

    /** The thread goes on to other requests while this one continues elsewhere, and must not keep its user. */
    @Override
    public void afterConcurrentHandlingStarted(
            HttpServletRequest request, HttpServletResponse response, Object handler) {
        Acting.end();
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route) {
            Actor actor = request.getAttribute(ACTOR) instanceof Actor known ? known : Actor.NOBODY;
            Object theme =
                    request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                            ? variables.get("name")
                            : null;
            Website remembered = SiteChoice.remembered(request, sources.sites());
            String origin = ServletUriComponentsBuilder.fromContextPath(request)
                    .replacePath("")
                    .toUriString();
            request.setAttribute(
                    "shell",
                    new Shell(
                            sources,
                            actor,
                            remembered,
                            theme == null ? null : theme.toString(),
                            origin,
                            request.getContextPath()));
            if (request.getDispatcherType() != DispatcherType.ERROR) {
                if (!admits(route, actor)) {
                    throw new Refusal(Refusal.Reason.DENIED, sources.words().text("common.your-role-does-not"));
                }
                Website site = SiteChoice.of(request, sources.sites());
                request.setAttribute("site", site);
                site.acting(actor).begin();
            }
        }
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        Acting.end();
    }

    private static boolean admits(HandlerMethod route, Actor actor) {
        Needs needs = route.hasMethodAnnotation(Needs.class)
                ? route.getMethodAnnotation(Needs.class)
                : AnnotationUtils.findAnnotation(route.getBeanType(), Needs.class);
        return needs == null ? route.getBeanType().isAnnotationPresent(Needs.Unguarded.class) : admits(needs, actor);
    }
}
