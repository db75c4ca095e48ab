package dev.solstice.template;

import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads YAML into PHP's values, as leniently as Winter: the last of a repeated key wins, and "no" is a string.
 *
 * <p>Winter's parser, Symfony YAML, accepts much that the standard does not. So {@link YamlQuoter} rewrites the text
 * before SnakeYAML reads it.
 */
public final class YamlReader {
    private YamlReader() {}

    /** Returns the document's value, or throws a {@link TemplateException} with its line. */
    public static @Nullable Object read(String file, String text) {
        String yaml = YamlCharacters.mask(LineEnds.toUnix(text));
        Node document;
        try {
            document = compose(YamlQuoter.rewrite(yaml));
        } catch (YAMLException e) {
            document = composeStandard(yaml, invalid(file, yaml, e));
        }
        return document == null ? null : new YamlConverter(file).convert(document);
    }

    /** Reads the few forms of standard YAML that Winter lacks and the rewriting spoils, such as a {@code %TAG} directive. */
    private static @Nullable Node composeStandard(String yaml, TemplateException otherwise) {
        try {
            return compose(yaml);
        } catch (YAMLException e) {
            otherwise.addSuppressed(e);
            throw otherwise;
        }
    }

    private static TemplateException invalid(String file, String yaml, YAMLException failure) {
        if (failure instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            int line = 1 + Math.min(marked.getProblemMark().getLine(), LineEnds.count(yaml, 0, yaml.length()));
            return new TemplateException(
                    new Problem(file, line, "this is not valid YAML: " + explain(marked)), failure);
        }
        return new TemplateException(new Problem(file, 1, "this is not valid YAML: " + failure.getMessage()), failure);
    }

    /** SnakeYAML describes the commonest mistakes by its own tokens, which tell a theme's author nothing. */
    private static String explain(MarkedYAMLException failure) {
        String problem = String.valueOf(failure.getProblem());
        if (problem.startsWith("expected <block end>") || problem.startsWith("expected '<document start>'")) {
            return "this line does not fit the one before it. Check their indentation and quotes, "
                    + "and that each key has a colon and a space after it";
        }
        return problem;
    }

    /** Null for a document with nothing in it. */
    private static @Nullable Node compose(String yaml) {
        LoaderOptions options = new LoaderOptions();
        // The converter limits what aliases expand to, however many there are.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setNestingDepthLimit(YamlConverter.MAX_DEPTH);
        ParserImpl parser = new ParserImpl(new StreamReader(new StringReader(yaml)), options);
        try {
            return new Composer(parser, new UntypedScalars(), options).getSingleNode();
        } catch (IllegalArgumentException badEscape) {
            throw new YAMLException(badEscape.getMessage(), badEscape);
        }
    }

    /** Leaves it to the converter to decide what an unquoted scalar is. */
    private static final class UntypedScalars extends Resolver {
        @Override
        public Tag resolve(NodeId kind, String value, boolean implicit) {
            return kind == NodeId.scalar && implicit ? YamlConverter.UNQUOTED : super.resolve(kind, value, implicit);
        }
    }
}
