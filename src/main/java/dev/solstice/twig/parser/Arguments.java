package dev.solstice.twig.parser;

import dev.solstice.twig.node.ArrayLiteral;
import dev.solstice.twig.runtime.Expr;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The arguments of a call as written. */
record Arguments(List<Expr> positional, Map<String, Expr> named) {
    static final Arguments NONE = new Arguments(List.of(), Map.of());

    static Arguments of(Expr... positional) {
        return new Arguments(List.of(positional), Map.of());
    }

    /** With the subject of a filter or test in front. */
    Arguments after(Expr subject) {
        return new Arguments(
                Stream.concat(Stream.of(subject), positional.stream()).toList(), named);
    }

    ArrayLiteral asList() {
        return new ArrayLiteral(positional.stream()
                .map(value -> new ArrayLiteral.Element(null, value, false))
                .toList());
    }
}
