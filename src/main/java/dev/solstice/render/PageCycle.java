package dev.solstice.render;

import dev.solstice.render.component.PageEvents;
import dev.solstice.render.http.Halt;
import dev.solstice.render.http.Outcome;
import dev.solstice.render.http.Reply;
import dev.solstice.template.TemplateException;
import dev.solstice.value.Exit;
import dev.solstice.value.format.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Winter's life cycle: components and {@code onInit}, then a handler if one is asked for, then the page and its layout. */
public final class PageCycle {
    private final PageRun run;
    /** The page, then its layout if it has one. */
    private List<Part> parts = List.of();

    private String pageContent = "";

    PageCycle(PageRun run) {
        this.run = run;
    }

    /** The rendered page, for its layout. */
    public String pageContent() {
        return pageContent;
    }

    List<Part> parts() {
        return parts;
    }

    Reply respond(boolean withHandlers) {
        try {
            initialise();
            run.exchange().services().events().publishEvent(new PageEvents.Started(run));
            Optional<AjaxRequest> ajax =
                    AjaxRequest.of(run.visit(), run.input()).filter(request -> withHandlers);
            if (ajax.isPresent()) {
                return new Handlers(run).answer(ajax.get());
            }
            Outcome outcome = Part.firstOf(List.of(
                    () -> withHandlers ? new Handlers(run).postback() : Outcome.NONE,
                    this::start,
                    () -> new Outcome.Text(announce(render()))));
            return withEcho(reply(outcome));
        } catch (Halt halt) {
            return halt.reply();
        } catch (TemplateException failure) {
            if (failure.getCause() instanceof Halt halt) {
                return halt.reply();
            }
            if (failure.getCause() instanceof Exit) {
                return withEcho(reply(Outcome.NONE));
            }
            throw failure;
        }
    }

    private void initialise() {
        parts = Stream.concat(Stream.of(run.page()), Stream.ofNullable(run.layout()))
                .map(object -> new Part(run.instantiate(object.template()), object.components()))
                .toList();
        Stream.concat(Stream.ofNullable(run.layout()), Stream.of(run.page()))
                .forEach(object -> run.components().addDeclared(object.template(), object.components()));
        layout().ifPresent(layout -> layout.call("onInit"));
        parts.get(0).call("onInit");
    }

    /** Runs the functions and components of the layout and the page. */
    Outcome start() {
        return Part.firstOf(List.of(
                () -> layout().map(layout -> layout.start("onBeforePageStart")).orElse(Outcome.NONE),
                () -> parts.get(0).start("onEnd"),
                () -> layout().map(layout -> layout.call("onEnd")).orElse(Outcome.NONE)));
    }

    String render() {
        TemplateObject layout = run.layout();
        pageContent = run.rendering().render(run.page().template().markup(), run.variables());
        return layout == null
                ? pageContent
                : run.rendering().render(layout.template().markup(), run.variables());
    }

    private String announce(String html) {
        PageEvents.Rendered event = new PageEvents.Rendered(run, html);
        run.exchange().services().events().publishEvent(event);
        return event.html();
    }

    Reply reply(Outcome outcome) {
        int status = run.exchange().status();
        if (outcome instanceof Outcome.Data data) {
            return Reply.json(
                    status, Json.encode(data.values(), 0, run.exchange().budget()));
        }
        return outcome instanceof Outcome.Respond respond
                ? respond.reply()
                : Reply.html(status, outcome instanceof Outcome.Text text ? text.text() : "");
    }

    /** As in PHP, what code printed comes before the page. */
    private Reply withEcho(Reply reply) {
        String printed = run.execution().echo().take();
        run.exchange()
                .budget()
                .allowOutput((long) printed.length() + reply.body().length());
        return printed.isEmpty() ? reply : reply.withBody(printed + reply.body());
    }

    private Optional<Part> layout() {
        return parts.size() > 1 ? Optional.of(parts.get(1)) : Optional.empty();
    }
}
