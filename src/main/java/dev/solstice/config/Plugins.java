package dev.solstice.config;

import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plugins that this process runs, each after those that it requires. */
public final class Plugins {
    private static final Pattern KEY = Pattern.compile("(\\w++\\.\\w++)::(\\w++)\\.(.++)");

    private final List<Plugin> all;

    /** By {@code vendor.name/locale/file.yaml}. */
    private final Map<String, PhpArray> languageFiles = new HashMap<>();

    public Plugins(List<Plugin> all) {
        this.all = List.copyOf(all);
        all.forEach(plugin -> plugin.filesUnder("lang").keySet().stream()
                .filter(path -> path.endsWith(".yaml"))
                .forEach(path -> languageFiles.put(plugin.code() + "/" + path, plugin.yaml("lang/" + path))));
    }

    public List<Plugin> all() {
        return all;
    }

    /** By a code as {@link Plugin#codeOf} reads it. */
    public Optional<Plugin> find(String name) {
        String code = Plugin.codeOf(name);
        return all.stream().filter(plugin -> plugin.code().equals(code)).findFirst();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    /** What the manifests declare in a section: one thing for each entry, in the order of the plugins. */
    public <T> List<T> declared(String section, Declaration<T> reader) {
        return all.stream()
                .flatMap(plugin -> plugin.section(section).stream()
                        .map(entry -> reader.read(plugin, entry.key().toString(), Values.wrap(entry.value()))))
                .toList();
    }

    @FunctionalInterface
    public interface Declaration<T> {
        T read(Plugin plugin, String name, PhpArray settings);
    }

    /** A line or a group of lines for a key such as {@code acme.shop::lang.cart.empty}: in the locale, its language or English. */
    public @Nullable Object translate(String key, String locale) {
        Matcher parts = KEY.matcher(key);
        return !parts.matches()
                ? null
                : Stream.of(locale, locale.split("[_-]", 2)[0], "en")
                        .map(candidate -> languageFiles.get(
                                Plugin.codeOf(parts.group(1)) + "/" + candidate + "/" + parts.group(2) + ".yaml"))
                        .map(lines -> DotPath.get(lines, parts.group(3), null))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }
}
