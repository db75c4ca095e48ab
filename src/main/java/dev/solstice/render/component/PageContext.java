package dev.solstice.render.component;

import dev.solstice.render.http.Visit;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Call;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The page that is being made, as plugins see it. Whatever is read through it, the page cache knows about. */
public interface PageContext {
    /** For a function or a class that a template calls. */
    static PageContext of(Call call) {
        return call.execution().host(PageContext.class);
    }

    Snapshot theme();

    Visit visit();

    /** Its clock, its random values, its budget, and the {@link Reads} that decide how long it is cached. */
    Execution execution();

    ThemeTemplate template();

    /** One of {@code this.page}'s values. */
    @Nullable Object pageValue(String name);

    /** That of the translations. It starts as the site's. */
    String locale();

    void setLocale(String locale);

    String renderPartial(String name, PhpArray variables);

    /** Like a partial, with its code section. */
    String render(ThemeTemplate partial, PhpArray variables);

    /** What {@code {% component %}} gives for an alias. */
    String renderComponent(String alias);

    /** Gives the markup a variable. The value is one of PHP's: see {@link dev.solstice.value}. */
    void setVariable(String name, @Nullable Object value);

    /** Sets one of {@code this.page}'s values, such as its {@code title}. */
    void setPageValue(String name, @Nullable Object value);

    /** Empty if there is no such page. An empty name means this one. The current URL parameters fill any that are not given. */
    Optional<String> pageUrl(String page, PhpArray parameters);

    /** The full address of a path on this site. */
    String url(String path);

    /** The value of a {@code fileupload} field as markup expects it: a file with {@code path} and {@code getThumb}, or a collection of them. */
    @Nullable Object attachment(@Nullable Object stored);
}
