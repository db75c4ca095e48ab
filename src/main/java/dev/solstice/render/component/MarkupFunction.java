package dev.solstice.render.component;

import dev.solstice.value.Builtin;
import dev.solstice.value.Builtins;
import dev.solstice.value.Safety;

/** A Twig filter or function of a plugin. Declare it as a bean. */
public record MarkupFunction(
        boolean isFilter, String signature, Builtin.Body body, Safety safety, boolean isCacheable) {
    /**
     * The signature is like {@code price(amount, currency?)}, where the first parameter is what the filter is applied
     * to. {@link dev.solstice.value.Signature} has the rest of the syntax. {@code theme:check} warns of a call with more
     * arguments than are declared, so end with {@code ...values} to take any number.
     */
    public static MarkupFunction filter(String signature, Builtin.Body body) {
        return new MarkupFunction(true, signature, body, Safety.ESCAPED, false);
    }

    public static MarkupFunction function(String signature, Builtin.Body body) {
        return new MarkupFunction(false, signature, body, Safety.ESCAPED, false);
    }

    /** Its result is printed without escaping. */
    public MarkupFunction givingHtml() {
        return new MarkupFunction(isFilter, signature, body, Safety.HTML, isCacheable);
    }

    /** Lets pages that use it be cached. Say so only if it reads nothing but its call, stored settings and records. */
    public MarkupFunction cacheable() {
        return new MarkupFunction(isFilter, signature, body, safety, true);
    }

    public void addTo(Builtins filters, Builtins functions) {
        (isFilter ? filters : functions).add(signature, safety, isCacheable ? body : body.unrepeatable(signature));
    }
}
