package dev.solstice.template;

import java.util.regex.Pattern;

/** Changes one setting in INI text, and leaves every other character, comments included, as it was. */
final class IniWriter {
    private static final Pattern KEY = Pattern.compile("[\\w.-]+(\\[[\\w.-]+])*");
    private static final Pattern SECTION = Pattern.compile("(@?[\\w\\\\.-]+( [\\w.-]+)?)?");

    private IniWriter() {}

    static String set(String ini, String section, String key, String value, String lineEnd) {
        if (!KEY.matcher(key).matches() || !SECTION.matcher(section).matches()) {
            throw new IllegalArgumentException("[" + section + "] " + key + " cannot be the name of a setting");
        }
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
        if (existing != null) {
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
