package dev.solstice.template;

import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML into PHP's values, as leniently as Winter: the last of a repeated key wins, and "no" is a string. */
public final class YamlReader {
    /** {@code key: value} where the value starts with a reserved sign or holds a colon, and should have been quoted. */
    private static final Pattern UNQUOTED =
            Pattern.compile("(\\s*+(?:- )?[^\\s:#][^:]*+: ++)([@%`].*+|[^\\s'\"\\[{|>&*!#].*?:(?: .*+)?)");

    private static final Pattern RESERVED_KEY = Pattern.compile("^(\\s++)([@%`][^:']*+):");
    private static final int MAX_REPAIRS = 20;
    private static final int MAX_VALUES = 200_000;
    private static final int MAX_DEPTH = 100;

    private final String file;
    private int values;

    private YamlReader(String file) {
        this.file = file;
    }

    /** Returns the document's value, or throws a {@link TemplateException} with its line. */
    public static @Nullable Object read(String file, String text) {
        String[] lines = LineEnds.toUnix(text).split("\n", -1);
        for (int repairs = 0; ; repairs++) {
            try {
                return new YamlReader(file).convert(parser().load(String.join("\n", lines)), 0);
            } catch (MarkedYAMLException e) {
                Mark mark = e.getProblemMark();
                int line = mark == null ? 0 : Math.min(mark.getLine(), lines.length - 1);
                String faulty = lines[line];
                String repaired = repair(faulty.stripTrailing());
                if (repairs == MAX_REPAIRS || repaired.equals(faulty.stripTrailing())) {
                    throw new TemplateException(
                            new Problem(file, line + 1, "this is not valid YAML: " + e.getProblem()), e);
                }
                Arrays.setAll(lines, each -> lines[each].equals(faulty) ? repaired : lines[each]);
            } catch (YAMLException | IllegalArgumentException | ClassCastException e) {
                throw new TemplateException(new Problem(file, 1, "this is not valid YAML: " + e.getMessage()), e);
            }
        }
    }

    /** Quotes a key or a value that strict YAML does not allow without quotes. */
    private static String repair(String line) {
        String keyed = RESERVED_KEY.matcher(line).replaceFirst("$1'$2':");
        Matcher unquoted = UNQUOTED.matcher(keyed);
        return unquoted.matches() ? unquoted.group(1) + "'" + unquoted.group(2).replace("'", "''") + "'" : keyed;
    }

    private static Yaml parser() {
        LoaderOptions loading = new LoaderOptions();
        loading.setWarnOnDuplicateKeys(false);
        DumperOptions dumping = new DumperOptions();
        return new Yaml(new SafeConstructor(loading), new Representer(dumping), dumping, loading, new PlainScalars());
    }

    private @Nullable Object convert(@Nullable Object node, int depth) {
        if (++values > MAX_VALUES || depth > MAX_DEPTH) {
            throw new TemplateException(
                    file, 1, "the file expands to more than " + MAX_VALUES + " values or " + MAX_DEPTH + " levels");
        }
        PhpArray.Builder array = PhpArray.builder();
        if (node instanceof Map<?, ?> map) {
            map.forEach((key, value) -> array.put(Values.toText(convert(key, depth + 1)), convert(value, depth + 1)));
        } else if (node instanceof Collection<?> list) {
            list.forEach(item -> array.add(convert(item, depth + 1)));
        } else if (node instanceof Number number) {
            return number instanceof Integer || number instanceof Long
                    ? (Object) number.longValue()
                    : (Object) number.doubleValue();
        } else {
            return node == null || node instanceof Boolean ? node : node.toString();
        }
        return array.build();
    }

    /** Only what YAML 1.2 resolves: no yes and no, no dates, no base 60. */
    private static final class PlainScalars extends Resolver {
        @Override
        protected void addImplicitResolvers() {
            addImplicitResolver(Tag.BOOL, Pattern.compile("(?i)^(?:true|false)$"), "tTfF");
            addImplicitResolver(
                    Tag.INT, Pattern.compile("^(?:[-+]?(?:0|[1-9][0-9]*)|0x[0-9a-fA-F]+)$"), "-+0123456789");
            addImplicitResolver(
                    Tag.FLOAT,
                    Pattern.compile("^[-+]?(?:[0-9]*\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)$"),
                    "-+0123456789.");
            addImplicitResolver(Tag.MERGE, MERGE, "<");
            addImplicitResolver(Tag.NULL, NULL, "~nN\0");
            addImplicitResolver(Tag.NULL, EMPTY, null);
        }
    }
}
