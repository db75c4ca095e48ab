package dev.solstice.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a list piped to {@code |theme} asks for. As in Winter, it is scripts or style sheets, whichever are more. */
public record Bundle(boolean script, List<String> addresses, List<String> missing) {
    static final List<String> STYLE_EXTENSIONS = List.of("css", "less", "scss", "sass");

    static Bundle of(List<String> paths, Sources sources) {
        long scripts = paths.stream()
                .filter(path -> Sources.extension(path).equals("js"))
                .count();
        boolean script = scripts
                >= paths.stream()
                        .filter(path -> STYLE_EXTENSIONS.contains(Sources.extension(path)))
                        .count();
        List<String> addresses = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (String path : paths) {
            Optional<String> address = path.startsWith("@")
                    ? sources.bundled().alias(path, script)
                    : Optional.of(sources.address(path)).filter(unused -> isOfKind(path, script));
            address.ifPresent(found -> {
                if (sources.has(found)) {
                    addresses.add(found);
                } else {
                    missing.add(path);
                }
            });
        }
        return new Bundle(script, List.copyOf(addresses), List.copyOf(missing));
    }

    static boolean isOfKind(String path, boolean script) {
        return script ? Sources.extension(path).equals("js") : STYLE_EXTENSIONS.contains(Sources.extension(path));
    }
}
