package dev.solstice.render;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.config.Plugins;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.validation.Validator;
import dev.solstice.validation.Wording;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Markup;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.date.DateLocale;
import dev.solstice.value.format.Html;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks messages up in the theme's language files, through its layers, in the request's locale and then the fallback. */
public final class Translator {
    private static final Pattern KEY = Pattern.compile("(?:themes?\\.([\\w.-]++)::)?([\\w/-]++)(?:\\.(.++))?");
    private static final Pattern LOCALE = Pattern.compile("[A-Za-z]{2,3}(?:[_-]\\w{1,8}){0,3}");
    private static final List<String> DATA_EXTENSIONS = List.of(".php", ".yaml", ".yml", ".json");

    private final Snapshot theme;
    private final String fallback;
    private final Plugins plugins;
    private final DateLocale dateLocale = new DateLocale();
    private String locale;

    public Translator(Snapshot theme, String locale, String fallback, Plugins plugins) {
        this.plugins = plugins;
        this.theme = theme;
        this.locale = locale;
        this.fallback = fallback;
        dateLocale.set(locale);
        dateLocale.setFallback(fallback);
    }

    public String locale() {
        return locale;
    }

    /** Themes pass this straight from the URL, so what is no locale at all is ignored. */
    public void setLocale(String wanted) {
        if (LOCALE.matcher(wanted).matches()) {
            locale = wanted;
            dateLocale.set(wanted);
        }
    }

    /** The locale of dates. It follows {@link #setLocale}, and {@code Carbon::setLocale} changes it alone. */
    DateLocale dateLocale() {
        return dateLocale;
    }

    /** A line or a group of lines, or null. The key is a whole message, or has the form {@code themes.name::file.path}. */
    public @Nullable Object find(String key, String inLocale) {
        return Stream.of(inLocale, inLocale.split("[_-]", 2)[0], fallback)
                .distinct()
                .flatMap(candidate -> Stream.concat(messages(key, candidate), lines(key, candidate)))
                .filter(line -> line != null && !line.equals(""))
                .findFirst()
                .or(() -> Optional.ofNullable(plugins.translate(key, inLocale)))
                .orElse(null);
    }

    /** October's {@code lang/fr.json}, and the Translate plugin's {@code translate} key in the manifest. */
    private Stream<@Nullable Object> messages(String key, String inLocale) {
        Stream<Object> inManifests = theme.manifests().stream()
                .map(manifest ->
                        inFile(inFile(manifest.values().get("translate")).get(inLocale)));
        return Stream.concat(data("lang/" + inLocale), inManifests).map(messages -> DotPath.get(messages, key, null));
    }

    /** Winter's {@code lang/fr/lang.php}. */
    private Stream<@Nullable Object> lines(String key, String inLocale) {
        Matcher parts = KEY.matcher(key);
        return !parts.matches()
                ? Stream.empty()
                : data("lang/" + inLocale + "/" + parts.group(2))
                        .map(lines -> parts.group(3) == null ? lines : DotPath.get(lines, parts.group(3), null));
    }

    private Stream<PhpArray> data(String path) {
        return DATA_EXTENSIONS.stream()
                .flatMap(extension -> theme.versions(path + extension))
                .sorted(Comparator.comparingInt(file -> theme.layerNames().indexOf(file.theme())))
                .flatMap(file -> file instanceof SourceFile source ? Stream.of(source.data()) : Stream.empty());
    }

    /** A manifest gives messages in place, or names the file that has them. */
    private PhpArray inFile(@Nullable Object value) {
        return value instanceof String path && theme.file(path) instanceof SourceFile file
                ? file.data()
                : Values.wrap(value);
    }

    /** {@code trans(key, replace, locale)}. A key without a translation stands for itself. */
    public @Nullable Object translate(Call call) {
        Object line = requireNonNullElse(find(call.string(0), call.string(2, locale)), call.string(0));
        return line instanceof PhpArray ? line : fill(Values.toText(line), call.arrayOrEmpty(1), call);
    }

    /** {@code trans_choice(key, number, replace, locale)}. */
    public Object choose(Call call) {
        String inLocale = call.string(3, locale);
        PhpArray items = Values.items(call.get(1));
        Number count = items != null ? (Number) (long) items.size() : call.number(1);
        String forms = Values.toText(requireNonNullElse(find(call.string(0), inLocale), call.string(0)));
        return fill(Plurals.choose(forms, count, inLocale), call.arrayOrEmpty(2).with("count", count), call);
    }

    /** A validator for the rules, messages and names of fields that the call gives from argument {@code first} on. */
    public Validator validator(PhpArray data, Call call, int first) {
        return new Validator(
                data,
                call.array(first),
                new Wording(call.arrayOrEmpty(first + 1), call.arrayOrEmpty(first + 2), key -> find(key, locale)),
                call.execution());
    }

    /** The result is safe to print if the key was, and then the values are escaped on their way in. */
    private static Object fill(String message, PhpArray values, Call call) {
        boolean safe = call.get(0) instanceof Markup;
        PhpArray.Builder replacements = PhpArray.builder();
        for (PhpArray.Entry entry : values) {
            boolean escape = safe && !(entry.value() instanceof Markup);
            for (UnaryOperator<String> letterCase :
                    List.<UnaryOperator<String>>of(Texts::upperFirst, Texts::upper, UnaryOperator.identity())) {
                String value = letterCase.apply(Values.toText(entry.value()));
                replacements.put(":" + letterCase.apply(entry.key().toString()), escape ? Html.escape(value) : value);
            }
        }
        String text = Texts.translate(message, replacements.build(), call.budget());
        return safe ? new Markup(text) : text;
    }
}
