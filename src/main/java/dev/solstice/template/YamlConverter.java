package dev.solstice.template;

import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns the nodes of one YAML document into PHP's values, and limits what its aliases expand to. */
final class YamlConverter {
    /** The tag of a scalar that has neither quotes nor a tag of its own. */
    static final Tag UNQUOTED = new Tag("unquoted");

    static final int MAX_DEPTH = 100;

    private static final int MAX_VALUES = 200_000;
    private static final String MERGE_KEY = "<<";

    private final String file;
    private int values;

    YamlConverter(String file) {
        this.file = file;
    }

    @Nullable Object convert(Node document) {
        return convert(document, 0);
    }

    private @Nullable Object convert(Node node, int depth) {
        if (++values > MAX_VALUES || depth > MAX_DEPTH) {
            throw new TemplateException(
                    file, 1, "the file expands to more than " + MAX_VALUES + " values or " + MAX_DEPTH + " levels");
        }
        if (node instanceof ScalarNode scalar) {
            return scalar(scalar);
        }
        if (!node.getTag().startsWith(Tag.PREFIX)) {
            throw unknownTag(node);
        }
        if (node instanceof SequenceNode sequence) {
            PhpArray.Builder list = PhpArray.builder();
            sequence.getValue().forEach(item -> list.add(convert(item, depth + 1)));
            return list.build();
        }
        return mapping((MappingNode) node, depth + 1);
    }

    private PhpArray mapping(MappingNode mapping, int depth) {
        Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            String key = key(entry.getKeyNode());
            Object value = convert(entry.getValueNode(), depth);
            if (key.equals(MERGE_KEY) && entry.getKeyNode().getTag().equals(UNQUOTED)) {
                merge(value, entry.getValueNode(), entries);
            } else {
                entries.put(PhpArray.key(key), value);
            }
        }
        return PhpArray.copyOf(entries);
    }

    /** A key keeps its spelling, as {@code 1.10}, {@code +1} and {@code true} do, unless it is an integer. */
    private String key(Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw invalid(node, "a key must be text. Put quotes around text that starts with { or [");
        }
        String text = YamlCharacters.unmask(scalar.getValue());
        return !text.startsWith("+") && scalar(scalar) instanceof Long number ? number.toString() : text;
    }

    /** Adds the entries of a mapping, or of a list of them, whose keys are not there yet. */
    private void merge(@Nullable Object value, Node node, Map<Object, @Nullable Object> entries) {
        List<@Nullable Object> sources = node instanceof SequenceNode
                ? Values.wrap(value).values()
                : PhpArray.list(value).values();
        for (Object source : sources) {
            if (!(source instanceof PhpArray array)) {
                throw invalid(node, "only names with values can be merged with " + MERGE_KEY);
            }
            array.stream()
                    .filter(entry -> !entries.containsKey(entry.key()))
                    .forEach(entry -> entries.put(entry.key(), entry.value()));
        }
    }

    private @Nullable Object scalar(ScalarNode node) {
        String text = YamlCharacters.unmask(node.getValue());
        return switch (node.getTag().getValue().replace(Tag.PREFIX, "!!")) {
            case "unquoted", "!!int", "!!bool", "!!null" -> YamlScalars.evaluate(text);
            case "!!str", "!!timestamp" -> text;
            case "!!float" -> Values.toDouble(YamlScalars.evaluate(text));
            case "!!binary" -> decodeBase64(text, node);
            // Winter switches these off, which makes them null.
            case "!php/const", "!php/enum", "!php/object" -> null;
            default -> throw unknownTag(node);
        };
    }

    private String decodeBase64(String text, Node node) {
        try {
            return SourceText.of(Base64.getMimeDecoder().decode(text)).text();
        } catch (IllegalArgumentException e) {
            throw invalid(node, "the binary value is not Base64");
        }
    }

    private TemplateException unknownTag(Node node) {
        return invalid(node, "the tag " + node.getTag() + " is not known. Put quotes around text that starts with !");
    }

    private TemplateException invalid(Node node, String reason) {
        return new TemplateException(file, node.getStartMark().getLine() + 1, "this is not valid YAML: " + reason);
    }
}
