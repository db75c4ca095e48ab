package dev.solstice.template;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.NestedArray;
import dev.solstice.value.PhpArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ini4j.Config;
import org.ini4j.Ini;
import org.ini4j.Profile;

/** A template's settings section. Every value is a string, or an array of them. */
public final class Settings {
    /** A section such as {@code [blogPosts news]}, which attaches a component to the template. */
    public record Component(String declaration, PhpArray properties, int line) {
        /** A soft component, written with {@code @}, is passed over if it is not installed. */
        public boolean isSoft() {
            return declaration.startsWith("@");
        }

        public String name() {
            return declaration.substring(isSoft() ? 1 : 0).split(" ", 2)[0];
        }

        /** The name of its variable. */
        public String alias() {
            int space = declaration.indexOf(' ');
            return space < 0 ? name() : declaration.substring(space).strip();
        }
    }

    /** ini4j needs a name for the keys that come before any section. No header can spell this one. */
    private static final String TOP = "]";

    private final PhpArray values;
    private final List<Component> components;
    private final Map<String, Integer> lines = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    public Settings(String file, String text) {
        Ini ini = emptyIni();
        Profile.Section section = ini.add(TOP);
        NestedArray numbering = new NestedArray();
        Map<String, Integer> headerLines = new HashMap<>();
        for (IniScanner.Item item : IniScanner.scan(text)) {
            if (item instanceof IniScanner.Header header) {
                // As in PHP, a repeated section starts afresh but keeps its place.
                section = ini.containsKey(header.name()) ? ini.get(header.name()) : ini.add(header.name());
                section.clear();
                numbering = new NestedArray();
                headerLines.put(header.name(), header.line());
            } else if (item instanceof IniScanner.Setting setting) {
                List<String> path = NestedArray.path(setting.key()).stream()
                        .map(IniScanner::unquote)
                        .toList();
                section.add(String.join("\n", numbering.put(path, "")), setting.value());
                if (headerLines.isEmpty()) {
                    lines.put(setting.key(), setting.line());
                }
            } else if (item instanceof IniScanner.Failure failure) {
                problems.add(new Problem(file, failure.line(), failure.message()));
            }
        }
        this.values = nest(requireNonNull(ini.get(TOP)));
        this.components = ini.values().stream()
                .skip(1)
                .map(each -> new Component(each.getName(), nest(each), headerLines.getOrDefault(each.getName(), 1)))
                .toList();
    }

    private static Ini emptyIni() {
        Config config = new Config();
        config.setTree(false);
        config.setMultiOption(true);
        Ini ini = new Ini();
        ini.setConfig(config);
        return ini;
    }

    /** Reads with {@code get}, where the last of a repeated key wins. Never {@code fetch}: it expands variables. */
    private static PhpArray nest(Profile.Section section) {
        NestedArray nested = new NestedArray();
        section.keySet().forEach(key -> nested.put(List.of(key.split("\n", -1)), section.get(key)));
        return nested.build();
    }

    /** The settings before the first section. */
    public PhpArray values() {
        return values;
    }

    /** A setting's text, or an empty string if it is absent or an array. */
    public String text(String key) {
        return values.get(key) instanceof String text ? text : "";
    }

    public int lineOf(String key) {
        return lines.getOrDefault(key, 1);
    }

    public List<Component> components() {
        return components;
    }

    /** The lines that could not be read. The rest of the settings are there all the same. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }
}
