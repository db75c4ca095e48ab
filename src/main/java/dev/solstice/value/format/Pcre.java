package dev.solstice.value.format;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.value.Budget;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A regular expression in PHP's syntax. Matching runs on the render's clock, however much it backtracks. */
public final class Pcre {
    private static final int LONGEST_CACHED = 1000;
    private static final Cache<String, Pcre> COMPILED =
            Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();

    private final Pattern pattern;

    private final Map<String, Integer> groupNumbers;

    private final List<Integer> startMarks;

    private Pcre(PcreSyntax syntax, int flags) {
        this.pattern = Pattern.compile(syntax.toJava(), flags);
        this.groupNumbers = syntax.groupNumbers();
        this.startMarks = syntax.startMarks();
    }

    /** Compiles an expression with its delimiters and modifiers, such as {@code /^tea/i}. */
    public static Pcre delimited(String expression) {
        return expression.length() > LONGEST_CACHED ? parse(expression) : COMPILED.get(expression, Pcre::parse);
    }

    /** Compiles an expression that has no delimiters. */
    public static Pcre bare(String expression) {
        return compile(expression, "");
    }

    /** Matches the whole of a text, with {@code *} standing for anything. */
    public static Pcre wildcards(String pattern) {
        return bare(Arrays.stream(pattern.split("\\*", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", "^", "\\z")));
    }

    private static Pcre parse(String expression) {
        String text = expression.stripLeading();
        if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0)) || text.charAt(0) == '\\') {
            throw invalid(expression, "it needs delimiters, as in /.../");
        }
        int bracket = "([{<".indexOf(text.charAt(0));
        int end = text.lastIndexOf(bracket < 0 ? text.charAt(0) : ")]}>".charAt(bracket));
        if (end <= 0) {
            throw invalid(expression, "its closing delimiter is missing");
        }
        return compile(text.substring(1, end), text.substring(end + 1).strip());
    }

    private static Pcre compile(String body, String modifiers) {
        int flags = Pattern.UNIX_LINES;
        for (int i = 0; i < modifiers.length(); i++) {
            flags |= switch (modifiers.charAt(i)) {
                case 'i' -> Pattern.CASE_INSENSITIVE;
                case 'm' -> Pattern.MULTILINE;
                case 's' -> Pattern.DOTALL;
                case 'x' -> Pattern.COMMENTS;
                case 'u' -> Pattern.UNICODE_CHARACTER_CLASS;
                case 'A', 'D', 'U', 'S', 'X' -> 0;
                default -> throw invalid(body, "\"" + modifiers.charAt(i) + "\" is not a modifier");
            };
        }
        try {
            return new Pcre(PcreSyntax.read(body, modifiers), flags);
        } catch (PatternSyntaxException e) {
            throw invalid(body, Texts.lowerFirst(e.getDescription()));
        }
    }

    private static PhpError invalid(String expression, String reason) {
        return new PhpError("the regular expression \"" + Texts.abbreviate(expression) + "\" is not valid: " + reason);
    }

    public boolean test(String subject, Budget budget) {
        return first(subject, budget) != null;
    }

    public @Nullable MatchResult first(String subject, Budget budget) {
        List<MatchResult> matches = all(subject, 0, 1, budget);
        return matches.isEmpty() ? null : matches.get(0);
    }

    public int groupCount() {
        return pattern.matcher("").groupCount() - startMarks.size();
    }

    /** The number of each named group. */
    public Map<String, Integer> groupNumbers() {
        return groupNumbers;
    }

    /** Up to {@code limit} matches, or all of them if it is negative. */
    public List<MatchResult> all(String subject, int from, int limit, Budget budget) {
        Matcher matcher = pattern.matcher(new Clocked(subject, budget))
                .region(from, subject.length())
                .useTransparentBounds(true)
                .useAnchoringBounds(false);
        List<MatchResult> matches = new ArrayList<>();
        try {
            while (matches.size() != limit && matcher.find()) {
                MatchResult match = matcher.toMatchResult();
                matches.add(budget.charge(
                        startMarks.isEmpty() ? match : new MarkedMatch(match, startMarks), Budget.OBJECT_BYTES));
            }
        } catch (StackOverflowError e) {
            throw new PhpError(
                    "the regular expression \"" + Texts.abbreviate(pattern.pattern())
                            + "\" recurses too deeply on this text",
                    e);
        }
        return matches;
    }

    /** Java's matcher cannot be interrupted, but it has to read its input. */
    private record Clocked(String text, Budget budget) implements CharSequence {
        @Override
        public char charAt(int index) {
            budget.step();
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
