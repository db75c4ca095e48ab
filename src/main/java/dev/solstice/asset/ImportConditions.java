package dev.solstice.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What follows the address in an {@code @import}: {@code layer(base) supports(display: grid) print}.
 *
 * @param layer empty for an anonymous layer, and null for none
 */
record ImportConditions(@Nullable String layer, String supports, String media) {
    static final ImportConditions NONE = new ImportConditions(null, "", "");

    private static final Pattern LAYER = Pattern.compile("(?i)layer(?:\\(([^)]*+)\\)|(?![\\w-]))");
    private static final String SUPPORTS = "supports(";

    static ImportConditions parse(String written) {
        String rest = written.strip();
        String layer = null;
        Matcher inLayer = LAYER.matcher(rest);
        if (inLayer.lookingAt()) {
            layer = inLayer.group(1) == null ? "" : inLayer.group(1).strip();
            rest = rest.substring(inLayer.end()).strip();
        }
        if (!rest.regionMatches(true, 0, SUPPORTS, 0, SUPPORTS.length())) {
            return new ImportConditions(layer, "", rest);
        }
        int end = SUPPORTS.length();
        for (int depth = 1; depth > 0 && end < rest.length(); end++) {
            if (rest.charAt(end) == '(') {
                depth++;
            } else if (rest.charAt(end) == ')') {
                depth--;
            }
        }
        return new ImportConditions(
                layer,
                rest.substring(SUPPORTS.length() - 1, end),
                rest.substring(end).strip());
    }

    /** The conditions of this import when its file is imported under others. Of two media lists, the inner one is kept. */
    ImportConditions within(ImportConditions outer) {
        String bothSupported = supports.isEmpty() || outer.supports.isEmpty()
                ? supports + outer.supports
                : "(" + outer.supports + " and " + supports + ")";
        return new ImportConditions(layerWithin(outer.layer), bothSupported, media.isEmpty() ? outer.media : media);
    }

    private @Nullable String layerWithin(@Nullable String outer) {
        if (outer == null) {
            return layer;
        }
        return layer == null || layer.isEmpty() || outer.isEmpty() ? outer : outer + "." + layer;
    }

    /** The rules that have the same effect around the imported file's content, the outermost first. */
    List<String> asRules() {
        List<String> rules = new ArrayList<>();
        if (!media.isEmpty()) {
            rules.add("@media " + media);
        }
        if (!supports.isEmpty()) {
            rules.add("@supports " + supports);
        }
        if (layer != null) {
            rules.add("@layer " + layer);
        }
        return rules;
    }

    /** As they are written after an address, each with a space before it. */
    String asSuffix() {
        StringBuilder suffix = new StringBuilder();
        if (layer != null) {
            suffix.append(layer.isEmpty() ? " layer" : " layer(" + layer + ")");
        }
        if (!supports.isEmpty()) {
            suffix.append(" supports").append(supports);
        }
        return media.isEmpty() ? suffix.toString() : suffix + " " + media;
    }
}
