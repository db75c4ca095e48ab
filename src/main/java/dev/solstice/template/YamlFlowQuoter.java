package dev.solstice.template;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** The part of {@link YamlQuoter} for a collection in brackets or braces. There a value runs up to the next comma. */
final class YamlFlowQuoter {
    private static final Pattern COMMENT = Pattern.compile("#[^\\n]*+");

    private static final Pattern KEY = Pattern.compile("(?:[^,{}:#]++|:(?![\\s,\\[\\]{}])|(?<!\\s)#)++(?=:)");
    private static final Pattern KEY_IN_LIST = Pattern.compile("(?:[^,\\]:#]++|:(?!\\s)|(?<!\\s)#)++(?=:)");
    private static final Pattern VALUE_IN_MAP = Pattern.compile("(?:[^,}#]++|(?<!\\s)#)++");
    private static final Pattern VALUE_IN_LIST = Pattern.compile("(?:[^,\\]#]++|(?<!\\s)#)++");

    /** What the entry that is being read has had so far. */
    private enum Progress {
        NOTHING,
        FIRST_PART,
        COLON
    }

    private final YamlCursor cursor;
    private final Deque<Character> open = new ArrayDeque<>();
    private Progress progress = Progress.NOTHING;

    private YamlFlowQuoter(YamlCursor cursor) {
        this.cursor = cursor;
    }

    /** Starts at the opening sign, and stops after the one that closes it. */
    static void rewrite(YamlCursor cursor) {
        YamlFlowQuoter quoter = new YamlFlowQuoter(cursor);
        do {
            quoter.token();
        } while (!quoter.open.isEmpty() && !cursor.atEnd());
    }

    private void token() {
        char sign = cursor.next();
        switch (sign) {
            case ' ', '\t' -> cursor.copyBlanks();
            case '\n' -> cursor.copyCharacter();
            case '#' -> cursor.take(COMMENT);
            case '[', '{' -> {
                open.push(sign);
                copySign(Progress.NOTHING);
            }
            case ']', '}' -> {
                open.pop();
                copySign(Progress.FIRST_PART);
            }
            case ',' -> comma();
            default -> colonOrScalar();
        }
    }

    /** An entry with nothing in it is null in a list, and is passed over in a map. */
    private void comma() {
        if (progress != Progress.NOTHING) {
            copySign(Progress.NOTHING);
            return;
        }
        cursor.skipCharacter();
        cursor.write(inList() ? "~," : "");
    }

    private void colonOrScalar() {
        if (cursor.next() == ':' && progress == Progress.FIRST_PART) {
            copySign(Progress.COLON);
            cursor.write(" ");
            return;
        }
        if (cursor.copyProperty()) {
            return;
        }
        if (!cursor.copyQuoted() && !cursor.copyAlias()) {
            String key = progress == Progress.NOTHING ? cursor.take(inList() ? KEY_IN_LIST : KEY) : "";
            cursor.writeScalar(key.isEmpty() ? cursor.take(inList() ? VALUE_IN_LIST : VALUE_IN_MAP) : key);
        }
        progress = Progress.FIRST_PART;
    }

    private void copySign(Progress after) {
        cursor.copyCharacter();
        progress = after;
    }

    private boolean inList() {
        return open.getFirst() == '[';
    }
}
