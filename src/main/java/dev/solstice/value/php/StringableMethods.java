package dev.solstice.value.php;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.Builtin;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Markup;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Signature;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Conditions;
import dev.solstice.value.format.Formats;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Pcre;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The methods of a {@link Stringable}. Most call a method of {@code Str}, or a function, with the string put in. */
final class StringableMethods {
    /** The methods of {@code Str} that do not work on a string that they are given. */
    private static final Set<String> NOT_FLUENT = Set.of("join", "random", "uuid");

    /** The parameters that can take the string. Of those that a method has, it goes to the one named first here. */
    private static final List<String> SUBJECTS =
            List.of("subject", "haystack", "value", "string", "title", "text", "path");

    private StringableMethods() {}

    static Methods<Stringable> of(PhpClass str, Builtins functions) {
        Methods<Stringable> methods = new Methods<>();
        str.staticMethods().stream()
                .filter(name -> !NOT_FLUENT.contains(name))
                .forEach(name -> forward(methods, name, requireNonNull(str.findMethod(name))));
        Stream.of("trim", "ltrim", "rtrim", "basename", "dirname")
                .forEach(name -> forward(methods, name, requireNonNull(functions.find(name))));
        forward(methods, "split", requireNonNull(functions.find("preg_split")));
        Builtin.Body explode = requireNonNull(functions.find("explode")).body();
        return methods.with(
                        "explode(delimiter, limit?)",
                        (self, call) ->
                                self.wrap(explode.call(call.with(call.get(0), self.text(), call.forward(1))), call))
                .with(
                        "stripTags(allowedTags?)",
                        (self, call) -> self.wrap(Html.stripTags(call.with(self.text(), call.get(0))), call))
                .with("replaceMatches(pattern, replace, limit?)", (self, call) -> {
                    String function = call.get(1) instanceof PhpClosure ? "preg_replace_callback" : "preg_replace";
                    Builtin.Body replace =
                            requireNonNull(functions.find(function)).body();
                    return self.wrap(
                            replace.call(call.with(call.get(0), call.get(1), self.text(), call.forward(2))), call);
                })
                .with(
                        "scan(format)",
                        (self, call) -> self.wrap(Sscanf.scan(self.text(), call.string(0), call.budget()), call))
                .with(
                        "test(pattern)",
                        (self, call) -> Pcre.delimited(call.string(0)).test(self.text(), call.budget()))
                .with("append(...values)", (self, call) -> self.wrap(self.text() + joined(call), call))
                .with("prepend(...values)", (self, call) -> self.wrap(joined(call) + self.text(), call))
                .with(
                        "newLine(count?)",
                        (self, call) -> self.wrap(
                                self.text() + Texts.repeat("\n", call.coercedInteger(0, 1), call.budget()), call))
                .with("exactly(value)", (self, call) -> self.text().equals(call.string(0)))
                .with("isEmpty()", (self, call) -> self.text().isEmpty())
                .with("isNotEmpty()", (self, call) -> !self.text().isEmpty())
                .with(
                        "pipe(callback)",
                        (self, call) -> self.wrap(Values.toText(call.closure(0).invoke(self)), call))
                .with("value toString()", (self, call) -> self.text())
                .with("toHtmlString()", (self, call) -> new Markup(self.text()))
                .with("toInteger()", (self, call) -> Values.toLong(self.text()))
                .with("toFloat()", (self, call) -> Values.toDouble(self.text()))
                .with("toBoolean()", (self, call) -> Objects.equals(Formats.truth(self.text()), true))
                .withAll(Conditions.methods((Stringable self) -> self.text().isEmpty()), self -> self);
    }

    private static void forward(Methods<Stringable> methods, String name, Builtin function) {
        Signature signature = function.signature();
        int subject = SUBJECTS.stream()
                .mapToInt(signature::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(0);
        List<Signature.Parameter> others = new ArrayList<>(signature.parameters());
        others.remove(subject);
        methods.with(
                name,
                new Signature(others),
                (self, call) -> self.wrap(function.body().call(call.inserting(subject, self.text())), call));
    }

    private static String joined(Call call) {
        return Texts.join(call.rest(0).values(), "", call.budget());
    }
}
