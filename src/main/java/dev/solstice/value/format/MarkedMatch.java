package dev.solstice.value.format;

import java.util.List;
import java.util.regex.MatchResult;

/**
 * A match of an expression with {@code \K}, which Java lacks. An empty group marks the place of each one. The match
 * starts at the last mark that was passed, and the marks do not count as groups.
 *
 * @param marks the numbers of the marks among Java's groups, in ascending order
 */
record MarkedMatch(MatchResult match, List<Integer> marks) implements MatchResult {
    /** Java's number for a group that has this number in PHP. */
    static int javaGroup(int group, List<Integer> marks) {
        int number = group;
        for (int mark : marks) {
            number += mark <= number ? 1 : 0;
        }
        return number;
    }

    @Override
    public int start() {
        return Math.min(end(), marks.stream().mapToInt(match::start).reduce(match.start(), Math::max));
    }

    @Override
    public int start(int group) {
        return group == 0 ? start() : match.start(javaGroup(group, marks));
    }

    @Override
    public int end() {
        return match.end();
    }

    @Override
    public int end(int group) {
        return match.end(javaGroup(group, marks));
    }

    @Override
    public String group() {
        return match.group().substring(start() - match.start());
    }

    @Override
    public String group(int group) {
        return group == 0 ? group() : match.group(javaGroup(group, marks));
    }

    @Override
    public int groupCount() {
        return match.groupCount() - marks.size();
    }
}
