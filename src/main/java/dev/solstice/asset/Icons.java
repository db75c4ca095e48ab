package dev.solstice.asset;

import dev.solstice.config.BundledFiles;
import dev.solstice.template.SourceText;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Winter's {@code icons.css}: Font Awesome's icons under the classes {@code icon-*}, {@code wn-icon-*} and {@code oc-icon-*}. */
final class Icons {
    private static final String FOLDER = "modules/system/assets/ui/";
    private static final Pattern ICON = Pattern.compile("((?:\\.fa-[\\w-]++,?)++)\\{(--fa:\"[^\"]++\")");

    private Icons() {}

    static Map<String, SourceText> files() {
        String library = BundledFiles.text("vendor/icons/all.min.css");
        String licence = library.substring(0, library.indexOf("*/") + 2);
        String icons = ICON.matcher(library)
                .results()
                .map(rule -> Stream.of(".icon-", ".wn-icon-", ".oc-icon-")
                        .map(prefix -> rule.group(1).replace(".fa-", prefix))
                        .collect(Collectors.joining(",", "", "{" + rule.group(2) + "}")))
                .collect(Collectors.joining());
        Map<String, SourceText> files = new HashMap<>();
        files.put(FOLDER + "icons.css", SourceText.of(licence + "\n" + BundledFiles.text("site/icons.css") + icons));
        BundledFiles.under("vendor/icons").forEach((path, bytes) -> {
            if (path.extension().equals("woff2")) {
                files.put(FOLDER + path, SourceText.of(bytes));
            }
        });
        return files;
    }
}
