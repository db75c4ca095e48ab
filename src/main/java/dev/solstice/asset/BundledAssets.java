package dev.solstice.asset;

import dev.solstice.config.BundledFiles;
import dev.solstice.config.Plugins;
import dev.solstice.template.SourceText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** The assets inside the jar, at the addresses that Winter gives its own: the AJAX client, jQuery, icons, and plugins' files. */
@Component
public class BundledAssets {
    public static final String SCRIPTS = "modules/system/assets/js/";
    public static final String EXTRAS_STYLES = "modules/system/assets/css/framework.extras.css";

    private static final String JQUERY = "modules/backend/assets/js/vendor/jquery-and-migrate.min.js";

    private static final Pattern MODULE_SYNTAX = Pattern.compile("(?m)^import [^;]*;\\R|^export ");
    /** The client's modules, each after those that it needs while loading. */
    private static final List<String> CLIENT = List.of(
            "loose-json",
            "fields",
            "updates",
            "exchange",
            "attributes",
            "flash",
            "extras",
            "jquery-api",
            "snowboard-loader",
            "snowboard-core",
            "snowboard-cookie",
            "snowboard-assets",
            "snowboard-config",
            "snowboard-transition",
            "snowboard-sanitizer",
            "snowboard-request",
            "snowboard-plugins",
            "client");
    /** Each script, and the parts of the client that it turns on. */
    private static final Map<String, String> FLAVOURS = Map.of(
            "framework", "framework",
            "framework.extras", "extras",
            "framework.combined", "framework extras",
            "snowboard.base", "snowboard",
            "snowboard.request", "snowboard",
            "snowboard.attr", "snowboard attr",
            "snowboard.extras", "snowboard extras",
            "snowboard.all", "snowboard attr extras");

    private final Supplier<Map<String, SourceText>> files;

    BundledAssets(Plugins plugins) {
        this.files = SingletonSupplier.of(() -> load(plugins));
    }

    Optional<SourceText> find(String address) {
        return Optional.ofNullable(files.get()
                .get(
                        address.startsWith("modules/")
                                ? address.replace("-min.", ".")
                                : address.replaceFirst("^plugins/(?:winter|rainlab)/", "plugins/solstice/")));
    }

    /** What an alias such as {@code @jquery} stands for in a script or in a style sheet. Empty if it is only for the other. */
    Optional<String> alias(String name, boolean script) {
        if (name.endsWith(".extras.css") || (name.endsWith(".extras") && !script)) {
            return Optional.of(EXTRAS_STYLES).filter(address -> !script);
        }
        return Optional.of(
                        name.equals("@jquery")
                                ? JQUERY
                                : SCRIPTS + name.substring(1).replaceFirst("\\.js$", "") + ".js")
                .filter(address -> script || find(address).isEmpty());
    }

    /** The address with a query that changes with the content. */
    public String versioned(String address) {
        return address + "?v=" + find(address).orElseThrow().hash().substring(0, 8);
    }

    /** One of the jar's ES modules without its imports and exports, to run in one scope with those that it needs. */
    static String asScript(String module) {
        return MODULE_SYNTAX.matcher(BundledFiles.text(module)).replaceAll("");
    }

    private static Map<String, SourceText> load(Plugins plugins) {
        Map<String, SourceText> files = new HashMap<>();
        String client = CLIENT.stream()
                .map(module -> asScript("site/client/" + module + ".js"))
                .collect(Collectors.joining());
        String definition = ScriptText.minify(
                "window.solstice ??= (() => {\n\"use strict\";\n" + client + "return { enable };\n})();\n");
        FLAVOURS.forEach((name, parts) -> files.put(
                SCRIPTS + name + ".js",
                SourceText.of((parts.equals("extras") ? "" : definition) + "\nsolstice.enable(\"" + parts
                        + "\", document.currentScript);\n")));
        files.put(EXTRAS_STYLES, SourceText.of(BundledFiles.text("site/client/extras.css")));
        files.put(
                JQUERY,
                SourceText.of(BundledFiles.text("vendor/jquery.min.js") + "\njQuery.migrateMute = true;\n"
                        + BundledFiles.text("vendor/jquery-migrate.min.js")));
        files.put(
                "modules/backend/assets/js/vendor/jquery.min.js",
                SourceText.of(BundledFiles.text("vendor/jquery.min.js")));
        files.putAll(Icons.files());
        plugins.all()
                .forEach(plugin -> plugin.filesUnder("assets")
                        .forEach((path, file) -> files.put(plugin.locate("assets/" + path), file)));
        return Map.copyOf(files);
    }
}
