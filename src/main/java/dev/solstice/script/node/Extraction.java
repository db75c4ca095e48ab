package dev.solstice.script.node;

import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import java.util.regex.Pattern;

/** PHP's {@code extract}, which makes a variable of each entry of an array. */
final class Extraction {
    private static final Pattern VARIABLE_NAME = Pattern.compile("(?!\\d)[\\w\\P{ASCII}]++");
    private static final int OVERWRITE = 0;
    private static final int SKIP = 1;
    private static final int PREFIX_SAME = 2;
    private static final int PREFIX_ALL = 3;
    private static final int IF_EXISTS = 6;

    private Extraction() {}

    /** Returns how many variables were set. */
    static long extract(Call call, Scope scope) {
        long count = 0;
        for (PhpArray.Entry entry : scope.budget().charge(call.array(0))) {
            String key = entry.key().toString();
            String prefixed = call.string(2) + "_" + key;
            boolean exists = new Local(key).probe(scope) != null;
            String name = switch (call.integer(1, OVERWRITE)) {
                case OVERWRITE -> key;
                case SKIP -> exists ? "" : key;
                case PREFIX_SAME -> exists ? prefixed : key;
                case PREFIX_ALL -> prefixed;
                case IF_EXISTS -> exists ? key : "";
                default -> throw call.unsupported("the flags " + call.string(1));
            };
            if (VARIABLE_NAME.matcher(name).matches()) {
                scope.slot(name).set(entry.value());
                count++;
            }
        }
        return count;
    }
}
