package dev.solstice.render.facade;

import dev.solstice.render.PageRun;
import dev.solstice.script.runtime.Library;
import dev.solstice.validation.MessageBag;
import dev.solstice.validation.Rules;
import dev.solstice.validation.ValidationException;
import dev.solstice.validation.Validator;
import dev.solstice.value.Call;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Values;
import java.util.function.Function;

/** The validator of code sections, with its rules, messages and exception. */
final class ValidationFacades {
    private ValidationFacades() {}

    static void addTo(Library library) {
        Function<Call, Validator> make =
                call -> PageRun.of(call).exchange().translator().validator(call.arrayOrEmpty(0), call, 1);
        library.functions().add("validator(data, rules, messages?, attributes?)", make::apply);
        library.add(new PhpClass("Validator")
                .method("make(data, rules, messages?, attributes?)", make::apply)
                .method(
                        "validate(data, rules, messages?, attributes?)",
                        call -> make.apply(call).validated())
                .instances(Validator.METHODS));
        library.add(new PhpClass("Rule")
                .method("in(...values)", call -> Rules.write("in", call.names(0)))
                .method("notIn(...values)", call -> Rules.write("not_in", call.names(0)))
                .method(
                        "requiredIf(condition)",
                        call -> Values.isTrue(call.get(0) instanceof PhpClosure test ? test.invoke() : call.get(0))
                                ? "required"
                                : ""));
        library.add(new PhpClass("MessageBag")
                .constructor("messages?", call -> MessageBag.of(call.get(0)))
                .instances(MessageBag.METHODS));
        library.add(new PhpClass("ValidationException")
                .constructor("validation", call -> new ValidationException(MessageBag.of(call.get(0))))
                .method("withMessages(messages)", call -> new ValidationException(MessageBag.of(call.get(0))))
                .instances(ValidationException.METHODS));
    }
}
