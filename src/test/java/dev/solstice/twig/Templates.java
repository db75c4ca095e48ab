package dev.solstice.twig;

import dev.solstice.template.Section;
import dev.solstice.twig.runtime.Rendering;
import dev.solstice.twig.runtime.Template;
import dev.solstice.twig.runtime.TemplateLoader;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.library.Helpers;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;

/** Renders Twig with no CMS around it, at noon on 21 December 2026. */
final class Templates implements TemplateLoader {
    private static final Twig TWIG = new Twig(vocabulary -> Helpers.addTo(vocabulary.functions()));
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-21T12:00:00Z"), ZoneId.of("UTC"));

    private final Map<String, String> others;

    Templates(Map<String, String> others) {
        this.others = others;
    }

    String render(String markup) {
        return render(markup, Limits.DEFAULT);
    }

    String render(String markup, Limits limits) {
        PhpArray variables = PhpArray.builder()
                .put("tag", "<b>")
                .put("list", PhpArray.list(3L, 1L, 2L))
                .build();
        return new Rendering(new Execution(new Budget(limits), CLOCK, this), this, PhpArray.EMPTY)
                .render(TWIG.compile("page.htm", new Section(markup, 1)), variables);
    }

    @Override
    public Template find(String name) {
        return others.containsKey(name) ? TWIG.compile(name, new Section(others.get(name), 1)) : null;
    }

    @Override
    public String describeMissing(String name) {
        return name + " is missing";
    }
}
