package dev.solstice.config;

import dev.solstice.value.Texts;
import dev.solstice.value.format.Json;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Sets one of Spring's properties in YAML text with LF line ends. Keys may be nested, dotted, or some of each. */
final class PropertyWriter {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^:}]++)(?::.*)?}", Pattern.DOTALL);
    private static final String INDENT = "  ";

    private final String yaml;
    private final String value;

    private PropertyWriter(String yaml, String value) {
        this.yaml = yaml;
        this.value = value;
    }

    /** Of several documents, the first is changed. */
    static String set(String yaml, String key, String value) {
        PropertyWriter writer = new PropertyWriter(yaml.isEmpty() || yaml.endsWith("\n") ? yaml : yaml + "\n", value);
        Iterator<Node> documents =
                new Yaml().composeAll(new StringReader(writer.yaml)).iterator();
        List<String> path = List.of(key.split("\\.", -1));
        return documents.hasNext() && documents.next() instanceof MappingNode root
                ? writer.setIn(root, path)
                : writer.yaml + writer.lines(path, "");
    }

    private String setIn(MappingNode map, List<String> path) {
        List<NodeTuple> entries = new ArrayList<>(map.getValue());
        entries.sort(Comparator.comparing(entry -> -partsOf(entry).size()));
        for (NodeTuple entry : entries) {
            List<String> parts = partsOf(entry);
            if (parts.size() <= path.size()
                    && parts.equals(path.subList(0, parts.size()).stream()
                            .map(PropertyWriter::relaxed)
                            .toList())) {
                return setAt(entry, path.subList(parts.size(), path.size()));
            }
        }
        if (map.getFlowStyle() == DumperOptions.FlowStyle.FLOW) {
            int inside = offset(map.getStartMark()) + 1;
            return replace(
                    inside, inside, String.join(".", path) + ": " + quoted(value) + (entries.isEmpty() ? "" : ", "));
        }
        return insertAfter(map, lines(path, " ".repeat(map.getStartMark().getColumn())));
    }

    private String setAt(NodeTuple entry, List<String> rest) {
        Node node = entry.getValueNode();
        String name = ((ScalarNode) entry.getKeyNode()).getValue();
        if (node instanceof MappingNode inner && !rest.isEmpty()) {
            return setIn(inner, rest);
        }
        boolean vacant = node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
        if (vacant && !rest.isEmpty()) {
            return insertAfter(
                    node,
                    lines(rest, " ".repeat(entry.getKeyNode().getStartMark().getColumn()) + INDENT));
        }
        if (!(node instanceof ScalarNode scalar) || !rest.isEmpty()) {
            throw new Refusal(name
                    + (rest.isEmpty()
                            ? " holds several values. Set one of them, or edit the file."
                            : " holds no settings."));
        }
        if (offset(node.getStartMark()) < offset(entry.getKeyNode().getEndMark())) {
            throw new Refusal(name + " is an alias of another value. Edit the file.");
        }
        Matcher placeholder = PLACEHOLDER.matcher(scalar.getValue());
        String text = scalar(placeholder.matches() ? "${" + placeholder.group(1) + ":" + value + "}" : value);
        return replace(
                offset(node.getStartMark()),
                endOf(node),
                (vacant ? " " : "") + (node.getAnchor() == null ? "" : "&" + node.getAnchor() + " ") + text);
    }

    private String lines(List<String> path, String indent) {
        return indent + path.get(0) + ":"
                + (path.size() == 1
                        ? " " + scalar(value) + "\n"
                        : "\n" + lines(path.subList(1, path.size()), indent + INDENT));
    }

    private String insertAfter(Node node, String lines) {
        int nextLine = yaml.indexOf('\n', endOf(node)) + 1;
        return replace(nextLine, nextLine, lines);
    }

    /** Where its text ends. YAML's own end of a block takes in the comments and blank lines after it. */
    private int endOf(Node node) {
        if (node instanceof MappingNode map && map.getFlowStyle() == DumperOptions.FlowStyle.BLOCK) {
            NodeTuple last = map.getValue().get(map.getValue().size() - 1);
            return Math.max(endOf(last.getKeyNode()), endOf(last.getValueNode()));
        }
        if (node instanceof SequenceNode list && list.getFlowStyle() == DumperOptions.FlowStyle.BLOCK) {
            return endOf(list.getValue().get(list.getValue().size() - 1));
        }
        return yaml.substring(0, offset(node.getEndMark())).stripTrailing().length();
    }

    private int offset(Mark mark) {
        return yaml.offsetByCodePoints(0, mark.getIndex());
    }

    private String replace(int from, int to, String text) {
        return yaml.substring(0, from) + text + yaml.substring(Math.max(from, to));
    }

    private static List<String> partsOf(NodeTuple entry) {
        return List.of(relaxed(entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "")
                .split("\\.", -1));
    }

    /** Spring reads {@code active-theme}, {@code active_theme} and {@code activeTheme} alike. */
    private static String relaxed(String name) {
        return Texts.lower(name).replaceAll("[-_]", "");
    }

    private static String scalar(String text) {
        boolean plain = text.matches("true|false|0|[1-9]\\d{0,8}[a-zA-Z]*+")
                || (text.matches("[\\p{L}/][\\p{L}\\p{N}./_@-]*+(?:://[\\w./-]++)?")
                        && !text.matches("(?i)yes|no|on|off|null|true|false"));
        return plain ? text : quoted(text);
    }

    private static String quoted(String text) {
        return Json.encode(text, Json.UNESCAPED_SLASHES | Json.UNESCAPED_UNICODE);
    }
}
