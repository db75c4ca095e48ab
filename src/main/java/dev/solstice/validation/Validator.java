package dev.solstice.validation;

import dev.solstice.value.ArraySets;
import dev.solstice.value.Builtin;
import dev.solstice.value.DotPath;
import dev.solstice.value.Execution;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks data against rules such as {@code required|email}. */
public final class Validator implements PhpObject {
    public static final Methods<Validator> METHODS = new Methods<Validator>()
            .with("fails", (validator, call) -> !validator.errors().isEmpty())
            .with("passes", (validator, call) -> validator.errors().isEmpty())
            .with("errors messages getMessageBag", (validator, call) -> validator.errors())
            .with("validate validated", (validator, call) -> validator.validated())
            .with(
                    "failed",
                    (validator, call) -> validator.errors().export().map(field -> validator.failed.get(field.key())))
            .with(
                    "setAttributeNames",
                    (validator, call) -> validator.reword(validator.wording.messages(), call.array(0)))
            .with(
                    "setCustomMessages",
                    (validator, call) -> validator.reword(call.array(0), validator.wording.attributes()))
            .with("sometimes", (validator, call) -> {
                if (Values.isTrue(call.closure(2).invoke(new LooseData(validator.data)))) {
                    call.strings(0)
                            .forEach(field -> validator.rules = validator.rules.with(
                                    field, ArraySets.merge(split(validator.rules.get(field)), split(call.get(1)))));
                }
                return validator;
            })
            .with("after", (validator, call) -> {
                validator.hooks.add(call.closure(0));
                return validator;
            });

    private final PhpArray data;
    private final Execution execution;
    private final List<PhpClosure> hooks = new ArrayList<>();
    private PhpArray rules;
    private PhpArray failed = PhpArray.EMPTY;
    private Wording wording;
    private @Nullable MessageBag errors;

    /** Each field's rules are one string with {@code |} between them, or a list of strings and closures. */
    public Validator(PhpArray data, PhpArray rules, Wording wording, Execution execution) {
        this.data = data;
        this.rules = rules;
        this.wording = wording;
        this.execution = execution;
    }

    public MessageBag errors() {
        if (errors != null) {
            return errors;
        }
        MessageBag found = new MessageBag(PhpArray.EMPTY);
        errors = found;
        Set<String> booleans = booleanFields();
        for (PhpArray.Entry entry : rules) {
            String pattern = entry.key().toString();
            fieldsOf(pattern).forEach(name -> check(name, pattern, split(entry.value()), booleans, found));
        }
        List.copyOf(hooks).forEach(hook -> hook.invoke(this));
        return found;
    }

    /** The part of the data that has rules. Throws a {@link ValidationException} unless all of them pass. */
    public PhpArray validated() {
        if (!errors().isEmpty()) {
            throw new ValidationException(errors());
        }
        PhpArray kept = PhpArray.EMPTY;
        for (String name : rules.keys().stream()
                .flatMap(pattern -> fieldsOf(pattern.toString()))
                .toList()) {
            kept = DotPath.has(data, name) ? DotPath.with(kept, name, DotPath.get(data, name, null)) : kept;
        }
        return kept;
    }

    /** The name in a rule such as {@code min:3}. */
    public static String nameOf(String rule) {
        String name = Texts.lower(rule.split(":", 2)[0].strip().replaceAll("(?<=[a-z])(?=[A-Z])", "_"));
        return switch (name) {
            case "int" -> "integer";
            case "bool" -> "boolean";
            default -> name;
        };
    }

    private Validator reword(PhpArray messages, PhpArray attributes) {
        wording = new Wording(messages, attributes, wording.language());
        return this;
    }

    private static PhpArray split(@Nullable Object rules) {
        return (rules instanceof String text ? PhpArray.listOf(List.of(text.split("\\|", -1))) : Values.wrap(rules))
                .filter(rule -> !Values.isBlank(rule.value()));
    }

    /** The fields that a name such as {@code items.*.price} stands for. */
    private Stream<String> fieldsOf(String pattern) {
        Stream<String> paths = Stream.of("");
        for (String step : pattern.split("\\.", -1)) {
            paths = paths.flatMap(path -> {
                Object level = path.isEmpty() ? data : DotPath.get(data, path, null);
                List<Object> keys =
                        !step.equals("*") ? List.of(step) : level instanceof PhpArray array ? array.keys() : List.of();
                return keys.stream().map(key -> (path.isEmpty() ? "" : path + ".") + key);
            });
        }
        return paths;
    }

    private Set<String> booleanFields() {
        return rules.keys().stream()
                .filter(pattern -> split(rules.get(pattern)).values().contains("boolean"))
                .flatMap(pattern -> fieldsOf(pattern.toString()))
                .collect(Collectors.toSet());
    }

    private void check(String name, String pattern, PhpArray fieldRules, Set<String> booleans, MessageBag found) {
        List<WrittenRule> written = fieldRules.values().stream()
                .map(rule -> rule instanceof PhpClosure ? "" : Values.toText(rule))
                .map(rule -> WrittenRule.parse(rule, execution.budget()).forField(name, pattern))
                .toList();
        for (int i = 0; i < written.size(); i++) {
            Field field = new Field(name, data, written.get(i), written, booleans, execution);
            if (field.hasRule("sometimes") && !field.isPresent()) {
                return;
            }
            execution.budget().scan(field.value());
            if (fieldRules.valueAt(i) instanceof PhpClosure closure) {
                runClosure(closure, field, found);
            } else if (fails(field)) {
                report(field, pattern, found);
                if (Rules.get(field.rule().name()).implicit()) {
                    return;
                }
            }
            if (field.hasRule("bail") && found.export().containsKey(name)) {
                return;
            }
        }
    }

    private static void runClosure(PhpClosure closure, Field field, MessageBag found) {
        if (field.isEmpty()) {
            return;
        }
        String label = field.name().replace('_', ' ');
        closure.invoke(field.name(), field.value(), (PhpClosure) message -> found.add(
                field.name(), Values.toText(PhpArray.list(message).first()).replace(":attribute", label)));
    }

    private static boolean fails(Field field) {
        if (Rules.MARKERS.contains(field.rule().name())) {
            return false;
        }
        RuleBook.Rule rule = Rules.get(field.rule().name());
        return (rule.implicit() || !field.isEmpty()) && !rule.test().test(field);
    }

    private void report(Field field, String pattern, MessageBag found) {
        String rule = field.rule().name();
        found.add(field.name(), wording.describe(rule, field, pattern));
        String studly = Texts.title(rule.replace('_', ' ')).replace(" ", "");
        failed = failed.with(
                field.name(), Values.wrap(failed.get(field.name())).with(studly, PhpArray.listOf(field.arguments())));
    }

    @Override
    public String className() {
        return "Validator";
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    /** The data as an object, whose missing properties are null. */
    private record LooseData(PhpArray data) implements PhpObject {
        @Override
        public String className() {
            return "Fluent";
        }

        @Override
        public @Nullable Object property(String name) {
            return data.get(name);
        }
    }
}
