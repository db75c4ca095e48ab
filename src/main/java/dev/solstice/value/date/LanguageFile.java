package dev.solstice.value.date;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * The entries of a file such as {@code date/de.properties}. The English file explains the keys.
 *
 * @param entries each key's value, split at its semicolons
 */
record LanguageFile(Map<String, List<String>> entries) {
    /** Reads the file of a language such as {@code de} or {@code de_at}. It is empty if there is no such file. */
    static LanguageFile read(String name) {
        Properties properties = new Properties();
        try (InputStream stream = LanguageFile.class.getResourceAsStream("/date/" + name + ".properties")) {
            if (stream != null) {
                properties.load(new InputStreamReader(stream, UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, List<String>> entries = new HashMap<>();
        for (String key : properties.stringPropertyNames()) {
            entries.put(key, Arrays.asList(properties.getProperty(key).split("; ?", -1)));
        }
        LanguageFile own = new LanguageFile(Map.copyOf(entries));
        return own.has("extends") ? own.over(read(own.list("extends").get(0))) : own;
    }

    /** These entries, and those of the other file for the keys that this one lacks. */
    LanguageFile over(LanguageFile other) {
        Map<String, List<String>> merged = new HashMap<>(other.entries);
        merged.putAll(entries);
        return new LanguageFile(Map.copyOf(merged));
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** The value of the first of the keys that the file has, or an empty list. */
    List<String> list(String... keys) {
        return Arrays.stream(keys)
                .filter(this::has)
                .findFirst()
                .map(entries::get)
                .orElse(List.of());
    }
}
