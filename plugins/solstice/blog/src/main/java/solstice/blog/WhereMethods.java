package solstice.blog;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpError;
import dev.solstice.value.Signature;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Eloquent's {@code where} family: the methods of a {@link QueryBuilder} that add a condition. */
final class WhereMethods {
    @FunctionalInterface
    private interface Clause {
        void add(QueryBuilder query, Joint joint, Call call);
    }

    /** An operator and a value, of which a call may leave the operator out. */
    private record Operand(Operator operator, @Nullable Object value) {
        static Operand of(Call call, int index) {
            if (call.count() <= index + 1) {
                return new Operand(Operator.EQUAL, call.get(index));
            }
            Operand operand = new Operand(Operator.of(call.string(index, "=")), call.get(index + 1));
            if (operand.value == null && operand.operator != Operator.EQUAL && operand.operator != Operator.NOT_EQUAL) {
                throw new PhpError("InvalidArgumentException", "Illegal operator and value combination.");
            }
            return operand;
        }
    }

    private final Methods<QueryBuilder> methods = new Methods<>();

    private WhereMethods() {}

    static Methods<QueryBuilder> all() {
        WhereMethods family = new WhereMethods();
        family.addComparisons();
        family.addSets();
        family.addRelations();
        return family.methods;
    }

    private void addComparisons() {
        addJoined("where", "column, operator?, value?", WhereMethods::where);
        addJoined(
                "whereNot",
                "column, operator?, value?",
                (query, joint, call) ->
                        query.selection().group(joint, false, inner -> where(query.on(inner), joint, call)));
        for (DatePart part : DatePart.values()) {
            addJoined(
                    "where" + Texts.title(part.name()),
                    "column, operator, value?",
                    (query, joint, call) -> whereDatePart(part, query, joint, call));
        }
        for (String column : List.of("id", "slug", "title", "name", "published")) {
            add(
                    "where" + Texts.upperFirst(column) + "(value)",
                    Joint.AND,
                    (query, joint, call) ->
                            query.selection().compare(joint, column, Operator.EQUAL, call.get(0), call.execution()));
        }
        add("searchWhere(term, columns?, mode?)", Joint.AND, WhereMethods::search);
        add("orSearchWhere(term, columns?, mode?)", Joint.OR, WhereMethods::search);
    }

    private void addSets() {
        addNegatable(
                "Null",
                "columns",
                wanted -> (query, joint, call) -> call.strings(0)
                        .forEach(column -> query.selection()
                                .compare(
                                        joint,
                                        column,
                                        wanted ? Operator.EQUAL : Operator.NOT_EQUAL,
                                        null,
                                        call.execution())));
        addNegatable(
                "In",
                "column, values",
                wanted -> (query, joint, call) ->
                        query.selection().among(joint, wanted, call.string(0), call.array(1), call.execution()));
        addNegatable(
                "Between",
                "column, values",
                wanted ->
                        (query, joint, call) -> query.selection().group(joint, wanted, inner -> between(inner, call)));
        add(
                "whereKey(id)",
                Joint.AND,
                (query, joint, call) ->
                        query.selection().among(joint, true, "id", QueryBuilder.keys(call.get(0)), call.execution()));
        add(
                "whereKeyNot(id)",
                Joint.AND,
                (query, joint, call) ->
                        query.selection().among(joint, false, "id", QueryBuilder.keys(call.get(0)), call.execution()));
    }

    private void addRelations() {
        add(
                "has(relation, operator?, count?, boolean?, callback?)",
                Joint.AND,
                (query, joint, call) -> has(query, Joint.of(call, 3), call, 1, call.get(4)));
        add("orHas(relation, operator?, count?)", Joint.OR, (query, joint, call) -> has(query, joint, call, 1, null));
        Clause whereHas = (query, joint, call) -> has(query, joint, call, 2, call.get(1));
        add("whereHas(relation, callback?, operator?, count?)", Joint.AND, whereHas);
        add("orWhereHas(relation, callback?, operator?, count?)", Joint.OR, whereHas);
        add(
                "doesntHave(relation, boolean?, callback?)",
                Joint.AND,
                (query, joint, call) ->
                        query.selection().related(Joint.of(call, 1), false, relation(query, call, call.get(2))));
        Clause lacks =
                (query, joint, call) -> query.selection().related(joint, false, relation(query, call, call.get(1)));
        add("whereDoesntHave(relation, callback?)", Joint.AND, lacks);
        add("orWhereDoesntHave orDoesntHave(relation, callback?)", Joint.OR, lacks);
    }

    private void add(String declaration, Joint joint, Clause clause) {
        methods.with(declaration, (query, call) -> {
            clause.add(query, joint, call);
            return query;
        });
    }

    /** Adds {@code whereX}, whose last parameter is the joint, and {@code orWhereX}. */
    private void addJoined(String name, String parameters, Clause clause) {
        int jointAt = Signature.parse(parameters).parameters().size();
        add(
                name + "(" + parameters + ", boolean?)",
                Joint.AND,
                (query, joint, call) -> clause.add(query, Joint.of(call, jointAt), call));
        add("or" + Texts.upperFirst(name) + "(" + parameters + ")", Joint.OR, clause);
    }

    /** Adds {@code whereX} and {@code whereNotX} with their "or" forms. The last parameter of {@code whereX} negates it. */
    private void addNegatable(String suffix, String parameters, Function<Boolean, Clause> clause) {
        int jointAt = Signature.parse(parameters).parameters().size();
        add(
                "where" + suffix + "(" + parameters + ", boolean?, not?)",
                Joint.AND,
                (query, joint, call) ->
                        clause.apply(!call.bool(jointAt + 1, false)).add(query, Joint.of(call, jointAt), call));
        add("orWhere" + suffix + "(" + parameters + ")", Joint.OR, clause.apply(true));
        addJoined("whereNot" + suffix, parameters, clause.apply(false));
    }

    static void where(QueryBuilder query, Joint joint, Call call) {
        Selection selection = query.selection();
        if (call.get(0) instanceof PhpClosure closure) {
            selection.group(joint, inner -> closure.invoke(query.on(inner)));
        } else if (call.get(0) instanceof PhpArray conditions) {
            selection.group(joint, inner -> conditions.forEach(each -> whereEntry(inner, joint, each, call)));
        } else {
            compare(selection, joint, call);
        }
    }

    /** An entry is {@code column => value}, or a list of the arguments of {@code where}. */
    private static void whereEntry(Selection selection, Joint joint, PhpArray.Entry entry, Call call) {
        if (entry.key() instanceof Long && entry.value() instanceof PhpArray arguments) {
            Call listed = new Call("where", call.execution(), arguments.values().toArray());
            compare(selection, Joint.of(listed, 3), listed);
        } else {
            selection.compare(joint, entry.key().toString(), Operator.EQUAL, entry.value(), call.execution());
        }
    }

    private static void compare(Selection selection, Joint joint, Call call) {
        Operand operand = Operand.of(call, 1);
        if (operand.operator().matchesPatterns()
                && QueryColumn.of(selection.kind, call.string(0)).type() != String.class) {
            throw call.unsupported("\"like\" on a column that is not text");
        }
        selection.compare(joint, call.string(0), operand.operator(), operand.value(), call.execution());
    }

    private static void between(Selection selection, Call call) {
        PhpArray bounds = call.array(1).toList();
        if (bounds.get(0L) == null || bounds.get(1L) == null) {
            throw call.error("expects two values that are not null");
        }
        selection
                .compare(Joint.AND, call.string(0), Operator.AT_LEAST, bounds.get(0L), call.execution())
                .compare(Joint.AND, call.string(0), Operator.AT_MOST, bounds.get(1L), call.execution());
    }

    private static void whereDatePart(DatePart part, QueryBuilder query, Joint joint, Call call) {
        Selection selection = query.selection();
        String column = call.string(0);
        Operand operand = Operand.of(call, 1);
        if (QueryColumn.of(selection.kind, column).type() != Instant.class
                || operand.operator().matchesPatterns()) {
            throw call.unsupported("\"like\", or a column that is not a date");
        }
        List<Instant> moments = query.reader().blog().moments(selection.kind, column);
        selection.during(joint, column, part.spans(moments, operand.operator(), operand.value(), call.execution()));
    }

    private static void search(QueryBuilder query, Joint joint, Call call) {
        String mode = call.string(2, "all");
        if (mode.equals("exact")) {
            query.selection()
                    .group(
                            joint,
                            any -> call.strings(1)
                                    .forEach(column -> any.containing(
                                            Joint.OR, column, call.string(0).strip())));
        } else {
            query.selection()
                    .mentioning(joint, call.string(0), mode.equals("any") ? Joint.OR : Joint.AND, call.strings(1));
        }
    }

    /** The call has the operator at {@code operatorAt}, and the count after it. */
    private static void has(QueryBuilder query, Joint joint, Call call, int operatorAt, @Nullable Object callback) {
        Operator operator = Operator.of(call.string(operatorAt, ">="));
        int count = call.integer(operatorAt + 1, 1);
        if (operator.matchesPatterns()) {
            throw call.unsupported("\"like\" on a count");
        }
        if (operator == Operator.AT_LEAST && count == 1) {
            query.selection().related(joint, true, relation(query, call, callback));
        } else {
            query.selection().relatedCount(joint, operator, count, relation(query, call, callback));
        }
    }

    /** The conditions of the relation that a call names first, and those that the callback adds. */
    private static Consumer<Selection> relation(QueryBuilder query, Call call, @Nullable Object callback) {
        if (!call.string(0).equals(query.selection().kind.relation)) {
            throw new Unsupported("the relation \"" + Texts.abbreviate(call.string(0)) + "\" is not supported");
        }
        return related -> {
            if (related.kind == Selection.Kind.POST) {
                related.visible();
            }
            if (callback instanceof PhpClosure closure) {
                related.group(Joint.AND, inner -> closure.invoke(query.on(inner)));
            }
        };
    }
}
