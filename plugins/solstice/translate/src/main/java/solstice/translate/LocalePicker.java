package solstice.translate;

import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.http.ApplicationException;
import dev.solstice.render.http.Outcome;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** {@code localePicker}. The choice is in the visitor's session, so other visitors' pages are still cached. */
record LocalePicker(ComponentContext context) implements Component {
    private static final String CHOICE = "locale";

    @Override
    public void init() {
        if (context.session().get(CHOICE, null) instanceof String chosen
                && locales().containsKey(chosen)) {
            context.page().setLocale(chosen);
        }
    }

    @Override
    public Outcome onRun() {
        PhpArray locales = locales();
        context.share("locales", locales);
        context.share("defaultLocale", context.page().visit().site().locale());
        context.share("activeLocale", context.page().locale());
        context.share("activeLocaleName", locales.get(context.page().locale()));
        return Outcome.NONE;
    }

    Outcome choose() {
        String wanted = Values.toText(context.input().posted().get(CHOICE));
        if (!locales().containsKey(wanted)) {
            throw new ApplicationException("The site is not in that language.");
        }
        context.session().put(CHOICE, wanted, context.page().execution().budget());
        return Outcome.redirect(context.page().url(context.page().visit().path()));
    }

    /** The site's own and those that the theme has translations for, each with its name in that language. */
    private PhpArray locales() {
        Snapshot theme = context.page().theme();
        Stream<String> declared = theme.manifests().stream()
                .flatMap(manifest -> manifest.values().get("translate") instanceof PhpArray languages
                        ? languages.keys().stream()
                        : Stream.empty())
                .map(Object::toString);
        Stream<String> files =
                theme.sourcesIn("lang").stream().map(file -> file.path().value().split("[/.]", -1)[1]);
        PhpArray.Builder names = PhpArray.builder();
        Stream.of(Stream.of(context.page().visit().site().locale()), declared, files)
                .flatMap(Function.identity())
                .forEach(code -> {
                    Locale locale = Locale.forLanguageTag(code.replace('_', '-'));
                    names.put(code, Texts.upperFirst(locale.getDisplayName(locale)));
                });
        return names.build();
    }
}
