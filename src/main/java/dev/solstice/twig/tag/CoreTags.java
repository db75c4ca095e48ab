package dev.solstice.twig.tag;

import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.parser.Tag;
import dev.solstice.twig.parser.Vocabulary;
import java.util.Map;

/** Twig 3's tags, and the older {@code filter} and {@code spaceless}. The lexer handles {@code verbatim} and {@code raw}. */
public final class CoreTags {
    private CoreTags() {}

    public static void addTo(Vocabulary vocabulary) {
        Map<String, Tag> tags = vocabulary.tags();
        tags.put("if", FlowTags::ifTag);
        tags.put("do", FlowTags::doTag);
        tags.put("flush", FlowTags::flush);
        tags.put("deprecated", FlowTags::deprecated);
        tags.put("sandbox", Parser::body);
        tags.put("for", ForLoop::parse);
        tags.put("set", VariableTags::set);
        tags.put("with", VariableTags::with);
        tags.put("apply", OutputTags::apply);
        tags.put("filter", OutputTags::apply);
        tags.put("spaceless", OutputTags::spaceless);
        tags.put("autoescape", OutputTags::autoescape);
        tags.put("block", InheritanceTags::block);
        tags.put("extends", InheritanceTags::extendsTag);
        tags.put("use", InheritanceTags::use);
        tags.put("include", IncludeTags::include);
        tags.put("embed", IncludeTags::embed);
        tags.put("macro", MacroTags::macro);
        tags.put("import", MacroTags::importTag);
        tags.put("from", MacroTags::from);
    }
}
