package dev.solstice.asset;

import java.time.Duration;
import java.util.stream.Collectors;

/** Compiles, joins and minifies the files of a bundle. */
record BundleBuilder(Duration compileTime, boolean minify) {
    String build(Bundle bundle, Sources sources) {
        if (bundle.script()) {
            ScriptText scripts = new ScriptText(sources);
            return bundle.addresses().stream()
                    .map(scripts::withRequired)
                    .map(script -> minify ? ScriptText.minify(script) : script)
                    .collect(Collectors.joining("\n;\n"));
        }
        StyleSheet sheet = new StyleSheet(sources);
        bundle.addresses().forEach(address -> sheet.add(address, compile(address, sources)));
        return minify ? StyleSheet.minify(sheet.text()) : sheet.text();
    }

    private String compile(String address, Sources sources) {
        return switch (Sources.extension(address)) {
            case "less" -> LessCompiler.compile(address, sources, compileTime);
            case "scss", "sass" -> ScssCompiler.compile(address, sources, compileTime);
            default -> sources.text(address);
        };
    }
}
