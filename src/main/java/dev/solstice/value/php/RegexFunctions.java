package dev.solstice.value.php;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Budget;
import dev.solstice.value.Builtins;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Pcre;
import dev.solstice.value.format.Replacement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PHP's {@code preg_} functions. */
final class RegexFunctions {
    private static final int SET_ORDER = 2;
    private static final int OFFSET_CAPTURE = 256;
    private static final int UNMATCHED_AS_NULL = 512;
    private static final int SPLIT_NO_EMPTY = 1;
    private static final int SPLIT_DELIM_CAPTURE = 2;
    private static final int SPLIT_OFFSET_CAPTURE = 4;
    private static final Pattern GROUP_REFERENCE = Pattern.compile("[\\\\$](\\d\\d?)|\\$\\{(\\d\\d?)}|\\\\([\\\\$])");

    /** Gives the replacement for a match of the pattern at {@code index} in {@code text}. */
    @FunctionalInterface
    private interface Replacer {
        String replace(int index, Pcre regex, String text, MatchResult match);
    }

    private RegexFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("preg_match(pattern, subject, &matches?, flags?, offset?)", call -> {
            List<MatchResult> found = find(call, 1);
            call.set(2, found.isEmpty() ? PhpArray.EMPTY : groups(call, found.get(0), false));
            return (long) found.size();
        });
        functions.add("preg_match_all(pattern, subject, &matches?, flags?, offset?)", RegexFunctions::matchAll);
        functions.add(
                "preg_replace(pattern, replacement, subject, limit?, &count?)",
                call -> replace(
                        call,
                        (index, regex, text, match) ->
                                expand(Replacement.at(call.get(1), index), match, call.budget())));
        functions.add(
                "preg_replace_callback(pattern, callback, subject, limit?, &count?, flags?)",
                call -> replace(
                        call,
                        (index, regex, text, match) -> Values.toText(call.closure(1)
                                .invoke(named(regex, groups(match, text, call.integer(5, 0), false, call.budget()))))));
        functions.add("preg_split(pattern, subject, limit?, flags?)", RegexFunctions::split);
        functions.add(
                "preg_grep(pattern, array, flags?)",
                call -> call.array(1)
                        .filter(entry ->
                                Pcre.delimited(call.string(0)).test(Values.toText(entry.value()), call.budget())
                                        != call.bool(2, false)));
        functions.add("preg_quote(str, delimiter?)", call -> {
            String special = ".\\+*?[^]$(){}=!<>|:-#" + Texts.substring(call.string(1), 0, 1);
            return call.string(0)
                    .codePoints()
                    .mapToObj(point -> (special.indexOf(point) >= 0 ? "\\" : "") + Character.toString(point))
                    .collect(Collectors.joining());
        });
    }

    private static List<MatchResult> find(Call call, int limit) {
        String subject = call.string(1);
        int from = call.has(4)
                ? Bytes.text(Texts.substring(Bytes.raw(subject), 0, call.integer(4, 0)))
                        .length()
                : 0;
        return Pcre.delimited(call.string(0)).all(subject, Math.min(from, subject.length()), limit, call.budget());
    }

    private static PhpArray groups(Call call, MatchResult match, boolean keepTrailing) {
        PhpArray groups = groups(match, call.string(1), call.integer(3, 0), keepTrailing, call.budget());
        return call.budget().charge(named(Pcre.delimited(call.string(0)), groups));
    }

    private static PhpArray groups(MatchResult match, String subject, int flags, boolean keepTrailing, Budget budget) {
        boolean nulls = (flags & UNMATCHED_AS_NULL) != 0;
        return captured(match, keepTrailing || nulls ? match.groupCount() : lastMatched(match), group -> {
            String text = match.group(group) != null || nulls ? budget.charge(match.group(group)) : "";
            return (flags & OFFSET_CAPTURE) == 0 ? text : withOffset(text, subject, match.start(group), budget);
        });
    }

    /** A piece of the subject with its offset in bytes, which is -1 for a group that did not match. */
    private static PhpArray withOffset(@Nullable String piece, String subject, int start, Budget budget) {
        budget.scan(subject);
        return PhpArray.list(
                piece,
                start < 0 ? -1L : (long) Bytes.raw(subject.substring(0, start)).length());
    }

    private static int lastMatched(MatchResult match) {
        int last = match.groupCount();
        while (match.start(last) < 0) {
            last--;
        }
        return last;
    }

    private static PhpArray captured(MatchResult match, int last, IntFunction<@Nullable Object> value) {
        PhpArray.Builder groups = PhpArray.builder();
        IntStream.rangeClosed(0, Math.min(last, match.groupCount())).forEach(group -> groups.add(value.apply(group)));
        return groups.build();
    }

    /** Puts each named group under its name too, just before its number. */
    private static PhpArray named(Pcre regex, PhpArray groups) {
        PhpArray names = ArrayOps.flip(PhpArray.copyOf(regex.groupNumbers()));
        PhpArray.Builder all = PhpArray.builder();
        for (PhpArray.Entry group : groups) {
            if (names.containsKey(group.key())) {
                all.put(names.get(group.key()), group.value());
            }
            all.put(group.key(), group.value());
        }
        return all.build();
    }

    private static long matchAll(Call call) {
        boolean bySet = (call.integer(3, 0) & SET_ORDER) != 0;
        PhpArray sets = PhpArray.listOf(find(call, -1).stream()
                .map(match -> groups(call, match, !bySet))
                .toList());
        Pcre regex = Pcre.delimited(call.string(0));
        PhpArray keys = named(regex, PhpArray.listOf(Collections.nCopies(regex.groupCount() + 1, "")));
        call.set(2, bySet ? sets : keys.map(group -> ArrayOps.column(sets, group.key(), null)));
        return sets.size();
    }

    private static Object replace(Call call, Replacer replacer) {
        AtomicLong count = new AtomicLong();
        List<String> patterns = call.strings(0);
        Object result = SubstringFunctions.eachSubject(call.get(2), subject -> {
            String text = subject;
            for (int i = 0; i < patterns.size(); i++) {
                Pcre regex = Pcre.delimited(patterns.get(i));
                StringBuilder replaced = new StringBuilder();
                int from = 0;
                for (MatchResult match : regex.all(text, 0, call.coercedInteger(3, -1), call.budget())) {
                    replaced.append(text, from, match.start()).append(replacer.replace(i, regex, text, match));
                    call.budget().expect(replaced.length(), 1);
                    from = match.end();
                    count.incrementAndGet();
                }
                text = replaced.append(text, from, text.length()).toString();
            }
            return text;
        });
        call.set(4, count.get());
        return result;
    }

    private static String expand(String replacement, MatchResult match, Budget budget) {
        budget.scan(replacement);
        return GROUP_REFERENCE.matcher(replacement).replaceAll(reference -> {
            if (reference.group(3) != null) {
                return Matcher.quoteReplacement(reference.group(3));
            }
            int group = Integer.parseInt(requireNonNullElse(reference.group(1), reference.group(2)));
            return budget.charge(Matcher.quoteReplacement(
                    group > match.groupCount() ? "" : requireNonNullElse(match.group(group), "")));
        });
    }

    private static PhpArray split(Call call) {
        String subject = call.string(1);
        int flags = call.integer(3, 0);
        int left = call.integer(2, -1);
        List<Object> pieces = new ArrayList<>();
        int from = 0;
        for (MatchResult match : Pcre.delimited(call.string(0)).all(subject, 0, -1, call.budget())) {
            if (left == 1) {
                break;
            }
            Optional<Object> before = piece(call, from, match.start());
            before.ifPresent(pieces::add);
            left -= before.isPresent() ? 1 : 0;
            for (int group = 1; (flags & SPLIT_DELIM_CAPTURE) != 0 && group <= lastMatched(match); group++) {
                piece(call, match.start(group), match.end(group)).ifPresent(pieces::add);
            }
            from = match.end();
        }
        piece(call, from, subject.length()).ifPresent(pieces::add);
        return PhpArray.listOf(pieces);
    }

    /** A part of the subject as {@code preg_split} gives it, unless the flags drop it. */
    private static Optional<Object> piece(Call call, int start, int end) {
        int flags = call.integer(3, 0);
        String text = start < 0 ? "" : call.budget().charge(call.string(1).substring(start, end));
        if (text.isEmpty() && (flags & SPLIT_NO_EMPTY) != 0) {
            return Optional.empty();
        }
        return Optional.of(
                (flags & SPLIT_OFFSET_CAPTURE) == 0 ? text : withOffset(text, call.string(1), start, call.budget()));
    }
}
