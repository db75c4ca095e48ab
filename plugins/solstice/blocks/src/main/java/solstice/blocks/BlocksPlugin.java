package solstice.blocks;

import dev.solstice.form.FormWidget;
import dev.solstice.render.component.MarkupFunction;
import dev.solstice.render.component.PageContext;
import dev.solstice.theme.MarkupRewriter;
import dev.solstice.theme.TemplateKind;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class BlocksPlugin {
    private static final String ASSETS = "/plugins/solstice/blocks/assets/";

    /** The tags that a page has been given. */
    private static final class Given {
        final Set<String> tags = new HashSet<>();
    }

    @Bean
    MarkupFunction renderBlockFunction(Blocks blocks) {
        return html("renderBlock(block, data?)", call -> one(blocks, call));
    }

    @Bean
    MarkupFunction renderBlocksFunction(Blocks blocks) {
        return html("renderBlocks(blocks?)", call -> all(blocks, call));
    }

    /** A block is often rendered after {@code {% styles %}}, so it brings its style sheet along where it stands. */
    @Bean
    MarkupFunction blockStylesFunction() {
        return html("blockStyles()", call -> once(call, "<link rel=\"stylesheet\" href=\"%s\">", "blocks.css"));
    }

    @Bean
    MarkupFunction blockScriptFunction() {
        return html("blockScript()", call -> once(call, "<script src=\"%s\" defer></script>", "dist/js/blocks.js"));
    }

    @Bean
    PhpClass blockClass(Blocks blocks) {
        return new PhpClass("Solstice\\Blocks\\Classes\\Block")
                .cacheable()
                .method("render(block, data?)", call -> one(blocks, call))
                .method("renderAll(blocks)", call -> all(blocks, call));
    }

    @Bean
    MarkupRewriter sectionSchemas() {
        return (kind, file, markup) -> kind == TemplateKind.SECTION ? Schemas.without(file, markup) : markup.text();
    }

    @Bean
    FormWidget blocksWidget(Blocks blocks) {
        return new FormWidget("blocks", blocks::asRepeater);
    }

    @Bean
    FormWidget actionsWidget(Blocks blocks) {
        return new FormWidget("actions", blocks::asActions);
    }

    /** Winter's blocks name the file of actions as a repeater's groups. */
    @Bean
    FormWidget winterActionsWidget(Blocks blocks) {
        return new FormWidget(
                "repeater",
                field -> "$/winter/blocks/meta/actions.yaml".equals(field.get("groups"))
                        ? blocks.asActions(field)
                        : field);
    }

    private static String one(Blocks blocks, Call call) {
        return blocks.render(
                PageContext.of(call),
                call.get(0) instanceof PhpArray stored
                        ? stored
                        : call.arrayOrEmpty(1).with(Block.GROUP, call.string(0)));
    }

    private static String all(Blocks blocks, Call call) {
        List<String> parts = (Values.isBlank(call.get(0)) ? PhpArray.EMPTY : call.array(0))
                .values().stream()
                        .map(stored -> blocks.render(PageContext.of(call), Values.wrap(stored)))
                        .toList();
        return Texts.join(parts, "", call.budget());
    }

    private static String once(Call call, String tag, String asset) {
        return call.execution().state(Given.class, Given::new).tags.add(tag)
                ? tag.replace("%s", Html.escape(PageContext.of(call).url(ASSETS + asset)))
                : "";
    }

    private static MarkupFunction html(String signature, Builtin.Body body) {
        return MarkupFunction.function(signature, body).givingHtml().cacheable();
    }
}
