package dev.solstice.render.facade;

import dev.solstice.testing.Answer;
import dev.solstice.testing.TestSite;

/** Runs a piece of PHP as the home page of a test's site. */
record CodePage(TestSite site) {
    /** The page prints the variable {@code out}, unescaped. */
    Answer run(String statements, String... headers) {
        site.theme().page("/", "==\nfunction onStart() { " + statements + " }", "{{ out|raw }}");
        return site.get("/", headers);
    }

    /** An expression's value as JSON, with the server's own address left out. */
    String json(String expression, String... headers) {
        return run(
                        "$this['out'] = json_encode(" + expression
                                + ", JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE);",
                        headers)
                .ok()
                .replace(site.origin().substring("http://".length()), "HOST");
    }
}
