package dev.solstice.config;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.template.LineEnds;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.template.TemplateException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Reads a site's {@code application.yml} for Spring Boot, which finds this class in {@code META-INF/spring.factories}.
 *
 * <p>YAML 1.1 reads {@code locale: no} as false and {@code password: 0123} as 83. Such values are put in quotes first.
 * Spring still converts them where a setting is a flag or a number.
 */
@Order(Ordered.HIGHEST_PRECEDENCE)
class ConfigurationLoader extends YamlPropertySourceLoader {
    private static final Pattern ALWAYS_TEXT =
            Pattern.compile("(?i).*(?:password|username|locales?|languages?|country)");
    /** Quoting would give another key than the one that existing secrets were encrypted with. */
    private static final String ENCRYPTION_KEY = "solstice.key";

    private record Value(String name, ScalarNode node) {}

    @Override
    public List<PropertySource<?>> load(String name, Resource resource) throws IOException {
        if (resource instanceof ClassPathResource) {
            return super.load(name, resource);
        }
        String file = "config/" + resource.getFilename();
        SourceText source = SourceText.of(resource.getContentAsByteArray());
        source.problem(file).ifPresent(problem -> {
            throw new TemplateException(problem);
        });
        List<Value> values = valuesIn(file, source.editable());
        source.doubt(file).flatMap(doubt -> misread(values, doubt)).ifPresent(problem -> {
            throw new TemplateException(problem);
        });
        return super.load(
                name, new ByteArrayResource(quoted(source.editable(), values).getBytes(UTF_8), file));
    }

    /** A guess at the encoding is good enough for a comment, but not for a value. */
    private static Optional<Problem> misread(List<Value> values, Problem doubt) {
        return values.stream()
                .map(Value::node)
                .filter(node -> !US_ASCII.newEncoder().canEncode(node.getValue()))
                .findFirst()
                .map(node -> new Problem(doubt.file(), node.getStartMark().getLine() + 1, doubt.message()));
    }

    private static List<Value> valuesIn(String file, String text) {
        List<Value> values = new ArrayList<>();
        try {
            for (Node document : new Yaml().composeAll(new StringReader(text))) {
                collect("", document, Collections.newSetFromMap(new IdentityHashMap<>()), values);
            }
        } catch (ReaderException e) {
            int line = 1 + LineEnds.count(text, 0, text.indexOf(e.getCodePoint()));
            throw new TemplateException(new Problem(
                    file, line, "YAML does not allow the character U+%04X. Remove it".formatted(e.getCodePoint())));
        }
        return values;
    }

    private static void collect(String name, Node node, Set<Node> seen, List<Value> values) {
        if (!seen.add(node)) {
            return;
        }
        if (node instanceof ScalarNode scalar) {
            values.add(new Value(name, scalar));
        } else if (node instanceof SequenceNode list) {
            list.getValue().forEach(item -> collect(name, item, seen, values));
        } else if (node instanceof MappingNode map) {
            for (NodeTuple entry : map.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode key) {
                    String prefix = name.isEmpty() ? "" : name + ".";
                    collect(prefix + key.getValue(), entry.getValueNode(), seen, values);
                }
            }
        }
    }

    private static String quoted(String text, List<Value> values) {
        StringBuilder result = new StringBuilder(text);
        values.stream()
                .filter(ConfigurationLoader::needsQuotes)
                .map(Value::node)
                .sorted(Comparator.comparingInt(
                                (ScalarNode node) -> node.getEndMark().getIndex())
                        .reversed())
                .forEach(node -> {
                    int end = text.offsetByCodePoints(0, node.getEndMark().getIndex());
                    result.insert(end, '"').insert(end - node.getValue().length(), '"');
                });
        return result.toString();
    }

    /** Others' flags are left alone, since libraries compare them with the word "true". */
    private static boolean needsQuotes(Value value) {
        ScalarNode node = value.node();
        if (!node.isPlain() || !Set.of(Tag.BOOL, Tag.INT, Tag.FLOAT).contains(node.getTag())) {
            return false;
        }
        if (ALWAYS_TEXT.matcher(value.name()).matches()) {
            return true;
        }
        boolean hasDigitGroups = node.getValue().contains("_");
        return value.name().startsWith("solstice.") && !value.name().equals(ENCRYPTION_KEY) && !hasDigitGroups;
    }
}
