package dev.solstice.backend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.solstice.config.Plugins;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.stereotype.Component;

/** The backend's text in the language of the user's browser. A site's {@code config/messages*.properties} come before ours. */
@Component("messageSource")
public class Words extends ReloadableResourceBundleMessageSource {
    private static final String SCRIPT = "script.";

    private final Plugins plugins;

    Words(SolsticeProperties properties, Plugins plugins) {
        this.plugins = plugins;
        setBasenames(Path.of(properties.home(), "config", "messages").toUri().toString(), "classpath:backend/messages");
        setDefaultEncoding(UTF_8.name());
        setFallbackToSystemLocale(false);
    }

    public String text(String key, Object... arguments) {
        return getMessage(key, arguments, LocaleContextHolder.getLocale());
    }

    @Override
    protected @Nullable String resolveCodeWithoutArguments(String key, Locale locale) {
        return plugins.translate(key, locale.toString()) instanceof String line
                ? line
                : super.resolveCodeWithoutArguments(key, locale);
    }

    @Override
    protected @Nullable MessageFormat resolveCode(String key, Locale locale) {
        return plugins.translate(key, locale.toString()) instanceof String line
                ? createMessageFormat(line, locale)
                : super.resolveCode(key, locale);
    }

    /** Null for what is no key. */
    @Nullable String find(String key) {
        return getMessage(key, null, null, LocaleContextHolder.getLocale());
    }

    /** As a JSON object. */
    String forScripts() {
        PhpArray.Builder messages = PhpArray.builder();
        requireNonNull(getMergedProperties(LocaleContextHolder.getLocale()).getProperties())
                .forEach((key, text) -> {
                    if (key.toString().startsWith(SCRIPT)) {
                        messages.put(key.toString().substring(SCRIPT.length()), text);
                    }
                });
        return Json.encode(messages.build(), Json.UNESCAPED_UNICODE);
    }
}
