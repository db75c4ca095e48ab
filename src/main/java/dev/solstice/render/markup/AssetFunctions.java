package dev.solstice.render.markup;

import dev.solstice.asset.BuildManifests;
import dev.solstice.media.ImageSize;
import dev.solstice.render.PageRun;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Resizing images, and finding what Laravel Mix and Vite have built. */
public final class AssetFunctions {
    private AssetFunctions() {}

    static void addTo(Builtins filters, Builtins functions) {
        filters.add("resize(image, width?, height?, options?)", AssetFunctions::resize);
        filters.add("imageWidth(image)", call -> (long) size(call).width());
        filters.add("imageHeight(image)", call -> (long) size(call).height());
        functions.add("mix(path, manifestDirectory?)", AssetFunctions::mix);
        functions.add("vite(entrypoints, package?)", Safety.HTML, AssetFunctions::vite);
    }

    /** As in Winter, an address that is no image of this site comes back as it is. */
    public static String resize(Call call) {
        call.execution().reads().noteClock();
        PageRun run = PageRun.of(call);
        PhpArray options = Values.isText(call.get(3)) ? PhpArray.EMPTY.with("mode", call.get(3)) : call.arrayOrEmpty(3);
        return run.exchange()
                .services()
                .resizer()
                .address(
                        run.links().localAddress(call.string(0)),
                        Values.toLong(call.get(1)),
                        Values.toLong(call.get(2)),
                        options)
                .map(address -> run.links().prefix() + "/" + address)
                .orElse(call.string(0));
    }

    public static String mix(Call call) {
        PageRun run = PageRun.of(call);
        return run.links()
                .theme(run.exchange().services().manifests().mix(run.theme(), call.string(0), call.string(1)));
    }

    private static ImageSize size(Call call) {
        call.execution().reads().noteClock();
        PageRun run = PageRun.of(call);
        return run.exchange()
                .services()
                .resizer()
                .size(run.links().localAddress(call.string(0)))
                .orElseThrow(
                        () -> call.error("found no image of this site at " + Texts.substring(call.string(0), 0, 200)));
    }

    private static String vite(Call call) {
        PageRun run = PageRun.of(call);
        BuildManifests.ViteFiles files = run.exchange().services().manifests().vite(run.theme(), call.strings(0));
        BiFunction<String, Set<String>, String> tags = (tag, paths) -> paths.stream()
                .map(path -> tag.formatted(Html.escape(run.links().theme(path))))
                .collect(Collectors.joining());
        String preload = "<link rel=\"modulepreload\" href=\"%s\" />";
        return tags.apply("<link rel=\"preload\" as=\"style\" href=\"%s\" />", files.styles())
                + tags.apply(preload, files.scripts())
                + tags.apply(preload, files.imports())
                + tags.apply("<link rel=\"stylesheet\" href=\"%s\" />", files.styles())
                + tags.apply("<script type=\"module\" src=\"%s\"></script>", files.scripts());
    }
}
