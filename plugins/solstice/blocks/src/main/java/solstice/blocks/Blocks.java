package solstice.blocks;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.config.Plugins;
import dev.solstice.render.component.PageContext;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Suggestions;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceReader;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.Websites;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/** The blocks that a theme can use. Its own take the place of plugins' that have the same name. */
@Service
class Blocks {
    private record Known(Map<String, Block> byCode) {}

    private final Supplier<Map<String, Block>> ofPlugins;
    private final Plugins plugins;
    private final Websites sites;

    Blocks(Plugins plugins, SourceReader reader, Websites sites) {
        this.plugins = plugins;
        this.sites = sites;
        this.ofPlugins = SingletonSupplier.of(() -> {
            Map<String, Block> blocks = new TreeMap<>();
            plugins.all()
                    .forEach(plugin -> plugin.filesUnder("blocks").forEach((name, file) -> {
                        RelativePath path = new RelativePath(plugin.locate("blocks/" + name));
                        if (path.extension().equals("block")) {
                            blocks.put(
                                    path.baseName(),
                                    Block.of(path.baseName(), reader.template(TemplateKind.BLOCK, path, file.text())));
                        }
                    }));
            return blocks;
        });
    }

    String render(PageContext page, PhpArray stored) {
        String code = Values.toText(stored.get(Block.GROUP));
        Map<String, Block> blocks = of(page.theme());
        Block block = blocks.get(code);
        if (block == null) {
            throw new PhpError(
                    code.isEmpty()
                            ? "a block needs its name in _group"
                            : "unknown block \"" + Texts.abbreviate(code) + "\""
                                    + Suggestions.didYouMean(code, blocks.keySet()));
        }
        return block.render(page, stored);
    }

    /** A field of the type {@code blocks}, as a repeater of those that it allows and that the current user may use. */
    PhpArray asRepeater(PhpArray field) {
        Actor actor = Acting.current().actor();
        PhpArray.Builder groups = PhpArray.builder();
        sites
                .find(Acting.current().site())
                .flatMap(sites::snapshot)
                .map(this::of)
                .orElseGet(ofPlugins)
                .values()
                .stream()
                .filter(block -> Values.isBlank(field.get("allow")) || block.isNamedBy(field.get("allow")))
                .filter(block -> Values.isBlank(field.get("tags"))
                        || block.isNamedBy(PhpArray.EMPTY.with("tags", field.get("tags"))))
                .filter(block -> !block.isNamedBy(field.get("ignore")))
                .filter(block -> Block.names(block.definition().get("permissions")).stream()
                        .allMatch(actor::may))
                .forEach(block -> groups.put(block.code(), block.asGroup()));
        return PhpArray.EMPTY
                .with("prompt", "Add a block")
                .with("style", "collapsed")
                .withAll(field)
                .with("type", "repeater")
                .with("palette", true)
                .with("groups", groups.build());
    }

    /** A field of the type {@code actions}, as a repeater of those in every plugin's {@code meta/actions.yaml}. */
    PhpArray asActions(PhpArray field) {
        return field.with("type", "repeater")
                .with(
                        "groups",
                        plugins.all().stream()
                                .map(plugin -> plugin.yaml("meta/actions.yaml"))
                                .reduce(PhpArray.EMPTY, PhpArray::withAll));
    }

    private Map<String, Block> of(Snapshot theme) {
        return theme.derived(Known.class, files -> {
                    Map<String, Block> blocks = new TreeMap<>(ofPlugins.get());
                    Stream.concat(
                                    files.templates(TemplateKind.SECTION).stream()
                                            .filter(Schemas::isIn),
                                    files.templates(TemplateKind.BLOCK).stream())
                            .forEach(template ->
                                    blocks.put(template.baseFileName(), Block.of(template.baseFileName(), template)));
                    return new Known(blocks);
                })
                .byCode();
    }
}
