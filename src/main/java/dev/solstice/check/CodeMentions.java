package dev.solstice.check;

import dev.solstice.script.lexer.PhpLexer;
import dev.solstice.script.lexer.PhpToken;
import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.template.Problem;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.validation.Rules;
import dev.solstice.validation.Validator;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a code section names in its calls, and how it validates. */
final class CodeMentions {
    private static final Map<String, Mention.Kind> METHODS = Map.of(
            "renderpartial",
            Mention.Kind.PARTIAL,
            "rendercontent",
            Mention.Kind.CONTENT,
            "pageurl",
            Mention.Kind.PAGE,
            "themeurl",
            Mention.Kind.ASSET,
            "addcss",
            Mention.Kind.ASSET,
            "addjs",
            Mention.Kind.ASSET,
            "addcomponent",
            Mention.Kind.ADDED_COMPONENT);
    private static final List<String> GUARDS = List.of("class_exists", "function_exists", "hasPlugin", "PluginManager");
    private static final Pattern RULE_LIST = Pattern.compile("\\w++(?::[^|]*+)?(?:\\|\\w++(?::[^|]*+)?)*+");

    private final List<PhpToken> tokens = new ArrayList<>();

    /** The code must be free of syntax errors. */
    CodeMentions(ThemeTemplate template) {
        PhpTokens stream =
                PhpLexer.tokenize(template.path(), template.document().code());
        while (!stream.at(PhpToken.Kind.END)) {
            tokens.add(stream.next());
        }
    }

    List<Mention> mentions() {
        List<Mention> found = new ArrayList<>();
        for (int at = 3; at + 1 < tokens.size(); at++) {
            Mention.Kind kind =
                    tokens.get(at - 3).is("->") && tokens.get(at - 1).is("(")
                            ? METHODS.get(Texts.lower(tokens.get(at - 2).text()))
                            : null;
            if (kind != null
                    && tokens.get(at).kind() == PhpToken.Kind.STRING
                    && (tokens.get(at + 1).is(",") || tokens.get(at + 1).is(")"))) {
                found.add(new Mention(
                        kind, List.of(tokens.get(at).text()), tokens.get(at).line(), isGuarded()));
            }
        }
        return found;
    }

    /** Whether the code asks what is installed, and so may never reach what is not. */
    boolean isGuarded() {
        return tokens.stream().anyMatch(token -> GUARDS.stream().anyMatch(token::is));
    }

    /** The calls of {@code fopen} that do not plainly name one of PHP's own streams, the only ones that it opens. */
    Stream<Problem> openedFiles(String file) {
        return IntStream.range(0, tokens.size() - 2)
                .filter(at -> tokens.get(at).is("fopen") && tokens.get(at + 1).is("("))
                .filter(at -> !tokens.get(at + 2).text().startsWith("php://"))
                .mapToObj(at -> new Problem(
                        file,
                        tokens.get(at).line(),
                        "fopen() of a file is not supported, only of php://output, php://memory and php://temp"));
    }

    /** The unknown rules in strings that plainly are lists of rules, since they hold a known one too. */
    Stream<Problem> unknownRules(String file) {
        Set<String> known = Rules.names();
        return ruleLists().flatMap(token -> {
            List<String> names = rulesIn(token).map(Validator::nameOf).toList();
            return names.stream()
                    .filter(name -> !known.contains(name) && names.stream().anyMatch(known::contains))
                    .map(name -> new Problem(file, token.line(), Rules.describeUnknown(name)));
        });
    }

    /** The parameters of validation rules that have no effect here. */
    Stream<Problem> ignoredRuleParameters(String file) {
        return ruleLists()
                .flatMap(token -> rulesIn(token)
                        .flatMap(rule -> Rules.describeIgnored(rule).stream())
                        .map(warning -> new Problem(file, token.line(), warning)));
    }

    /** The strings that have the form of a list of rules, in code that validates. */
    private Stream<PhpToken> ruleLists() {
        boolean validates = tokens.stream()
                .anyMatch(token -> Stream.of("Validator", "validate").anyMatch(token::is));
        return tokens.stream()
                .filter(token -> validates
                        && token.kind() == PhpToken.Kind.STRING
                        && RULE_LIST.matcher(token.text()).matches()
                        && !token.text().contains("regex:"));
    }

    private static Stream<String> rulesIn(PhpToken list) {
        return Arrays.stream(list.text().split("\\|", -1));
    }
}
