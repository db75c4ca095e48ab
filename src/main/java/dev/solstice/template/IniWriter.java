package dev.solstice.template;

import dev.solstice.value.NestedArray;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Changes one setting or section in INI text, and leaves every other character, comments included, as it was. */
final class IniWriter {
    private static final Pattern KEY = Pattern.compile("[\\w.-]+(\\[[\\w.-]*])*");
    private static final Pattern SECTION = Pattern.compile("(@?[\\w\\\\.-]+( [\\w.-]+)?)?");

    private IniWriter() {}

    /** Removes every line that gives the key or a part of it. With a null key, the section goes with all its settings. */
    static String remove(String ini, String section, @Nullable String key) {
        StringBuilder kept = new StringBuilder();
        String current = "";
        int at = 0;
        for (IniScanner.Item item : IniScanner.scan(ini)) {
            current = item instanceof IniScanner.Header header ? header.name() : current;
            if (current.equals(section)
                    && (key == null
                            || (item instanceof IniScanner.Setting setting
                                    && NestedArray.path(setting.key()).get(0).equals(key)))) {
                kept.append(ini, at, startOf(item, ini));
                at = item.end();
            }
        }
        return kept.append(ini, at, ini.length()).toString();
    }

    /** Renames a section, or adds it if none has the old name. */
    static String name(String ini, String old, String section, String lineEnd) {
        requireValid(section, "key");
        String header = "[" + section + "]";
        for (IniScanner.Item item : IniScanner.scan(ini)) {
            if (item instanceof IniScanner.Header found && found.name().equals(old)) {
                int start = startOf(item, ini);
                return ini.substring(0, start) + header + ini.substring(ini.indexOf(']', start) + 1);
            }
        }
        return ini + (ini.isEmpty() || ini.endsWith(lineEnd + lineEnd) ? "" : lineEnd) + header + lineEnd;
    }

    private static int startOf(IniScanner.Item item, String ini) {
        return ini.lastIndexOf(
                        '\n', item instanceof IniScanner.Setting setting ? setting.valueStart() - 1 : item.end() - 2)
                + 1;
    }

    private static void requireValid(String section, String key) {
        if (!KEY.matcher(key).matches() || !SECTION.matcher(section).matches()) {
            throw new IllegalArgumentException("[" + section + "] " + key + " cannot be the name of a setting");
        }
    }

    /** A key that ends in {@code []} is added, whatever is there. */
    static String set(String ini, String section, String key, String value, String lineEnd) {
        requireValid(section, key);
        String quoted = quote(value, lineEnd);
        String current = "";
        IniScanner.Setting existing = null;
        int endOfSection = section.isEmpty() ? 0 : -1;
        for (IniScanner.Item item : IniScanner.scan(ini)) {
            if (item instanceof IniScanner.Header header) {
                current = header.name();
                existing = current.equals(section) ? null : existing;
            }
            if (current.equals(section)) {
                endOfSection = item.end();
                existing = item instanceof IniScanner.Setting setting
                                && setting.key().equals(key)
                        ? setting
                        : existing;
            }
        }
        if (existing != null && !key.endsWith("[]")) {
            return ini.substring(0, existing.valueStart()) + quoted + ini.substring(existing.valueEnd());
        }
        String line = key + " = " + quoted + lineEnd;
        if (endOfSection < 0) {
            return ini + (ini.isEmpty() ? "" : lineEnd) + "[" + section + "]" + lineEnd + line;
        }
        return ini.substring(0, endOfSection) + line + ini.substring(endOfSection);
    }

    /**
     * PHP joins quoted pieces that touch, so a pair of quotes is invisible. One goes wherever the text would otherwise
     * be misread: into a would-be section separator, between CR and LF, and after a quote that ends a line.
     */
    private static String quote(String value, String lineEnd) {
        String escaped = value.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("${", "\\${")
                .replace("\"\n", "\"\"\"\n")
                .replace("\"\r", "\"\"\"\r")
                .replace("\r\n", "\r\"\"\n")
                .replace("\n==", "\n\"\"==");
        return '"' + escaped.replace("\n", lineEnd) + '"';
    }
}
