package dev.solstice.render;

import dev.solstice.render.http.ApplicationException;
import dev.solstice.render.http.Flash;
import dev.solstice.render.http.Halt;
import dev.solstice.render.http.HttpException;
import dev.solstice.render.http.Outcome;
import dev.solstice.render.http.Reply;
import dev.solstice.template.TemplateException;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;

/** Finds and runs the handler that an AJAX request or a posted form names. */
record Handlers(PageRun run) {
    /** Only functions named like this can be called from outside. */
    private static final Pattern HANDLER = Pattern.compile("(?:\\w++::)?on[A-Z]\\w*+");

    private static final Pattern PARTIAL = Pattern.compile("(?:\\w++::|@)?[\\w./-]++");

    /** A form with a {@code _handler} field runs it before the page. */
    Outcome postback() {
        String handler = Values.toText(run.input().posted().get("_handler"));
        return handler.isEmpty()
                ? Outcome.NONE
                : call(requireName(HANDLER, "handler", handler), run.cycle().parts())
                        .orElse(Outcome.NONE);
    }

    Reply answer(AjaxRequest request) {
        requireName(HANDLER, "handler", request.handler());
        request.partials().forEach(partial -> requireName(PARTIAL, "partial", partial));
        try {
            return answer(request, outcomeOf(request));
        } catch (TemplateException failure) {
            if (failure.getCause() instanceof Halt halt) {
                return answer(request, new Outcome.Respond(halt.reply()), List.of());
            }
            throw failure;
        }
    }

    private Outcome outcomeOf(AjaxRequest request) {
        List<Part> parts = new ArrayList<>(run.cycle().parts());
        if (!request.origin().isEmpty()) {
            // Only a partial that the page would show this visitor can take a request.
            Outcome early = run.cycle().start();
            if (!(early instanceof Outcome.None)) {
                throw TemplateException.at(
                        run.page().template().path(), 1, new Halt(run.cycle().reply(early)));
            }
            run.partials().enter(request.origin(), run.cycle()::render).ifPresent(partial -> parts.add(0, partial));
        }
        return call(request.handler(), parts)
                .orElseThrow(() -> new ApplicationException("AJAX handler '" + request.handler() + "' was not found."));
    }

    private Reply answer(AjaxRequest request, Outcome outcome) {
        return answer(request, outcome, request.partials());
    }

    private Reply answer(AjaxRequest request, Outcome outcome, List<String> partials) {
        Optional<String> redirect =
                outcome instanceof Outcome.Respond respond ? respond.reply().location() : Optional.empty();
        if (outcome instanceof Outcome.Respond respond && redirect.isEmpty()) {
            return respond.reply();
        }
        PhpArray.Builder answer = PhpArray.builder();
        partials.forEach(name -> answer.put(
                name, run.partials().capture(name.equals("_self") ? request.origin() : name, PhpArray.EMPTY)));
        Flash flash = run.exchange().flash();
        if (redirect.isPresent()) {
            answer.put(request.key("REDIRECT"), redirect.get());
        } else if (request.wantsFlash() && !flash.isEmpty()) {
            answer.put(request.key("FLASH_MESSAGES"), flash.takeFirstOfEach());
        }
        if (outcome instanceof Outcome.Data data) {
            answer.mergeAll(data.values());
        } else if (outcome instanceof Outcome.Text text) {
            answer.put("result", text.text());
        }
        Reply reply = run.cycle().reply(new Outcome.Data(answer.build()));
        return outcome instanceof Outcome.Respond respond ? withCookiesOf(respond.reply(), reply) : reply;
    }

    /** The browser's script follows a redirect, so the cookies of the redirect go with the answer that describes it. */
    private static Reply withCookiesOf(Reply redirect, Reply answer) {
        return answer.with(HttpHeaders.SET_COOKIE, PhpArray.listOf(redirect.values(HttpHeaders.SET_COOKIE)), false);
    }

    /** Code sections come before components, and the page before its layout. Empty if there is no such handler. */
    private Optional<Outcome> call(String handler, List<Part> parts) {
        String[] aliasAndName = handler.split("::", 2);
        String name = aliasAndName[aliasAndName.length - 1];
        Stream<Supplier<Optional<Outcome>>> inCode =
                parts.stream().filter(part -> aliasAndName.length == 1).map(part -> () -> part.handleInCode(name));
        Stream<Supplier<Optional<Outcome>>> inComponents = parts.stream()
                .flatMap(part -> List.copyOf(part.components().values()).stream())
                .filter(component ->
                        aliasAndName.length == 1 || component.alias().equals(aliasAndName[0]))
                .map(component -> () -> component.handle(name));
        return Stream.concat(inCode, inComponents)
                .map(Supplier::get)
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> Optional.of(Outcome.NONE).filter(none -> handler.equals("onAjax")));
    }

    private static String requireName(Pattern form, String kind, String name) {
        if (!form.matcher(name).matches()) {
            throw new HttpException(400, "That is not the name of a " + kind + ".");
        }
        return name;
    }
}
