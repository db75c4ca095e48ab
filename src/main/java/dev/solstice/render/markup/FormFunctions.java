package dev.solstice.render.markup;

import dev.solstice.render.PageRun;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code form_*} functions that open and close a form. */
final class FormFunctions {
    private static final Logger LOG = LoggerFactory.getLogger(FormFunctions.class);

    private static final Set<Object> OPTIONS =
            Set.of("method", "url", "route", "action", "files", "request", "model", "sessionKey");
    private static final Set<Object> AJAX_OPTIONS = Set.of(
            "request", "success", "error", "complete", "confirm", "redirect", "update", "data", "validate", "flash");

    private FormFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("form_open(options?)", Safety.HTML, call -> open(call, call.arrayOrEmpty(0)));
        functions.add(
                "form_model(model, options?)",
                Safety.HTML,
                call -> open(call, call.arrayOrEmpty(1).with("model", call.get(0))));
        functions.add("form_ajax(handler, options?)", Safety.HTML, FormFunctions::ajax);
        functions.add("form_close()", Safety.HTML, call -> {
            FormState.of(call).close();
            return "</form>";
        });
        functions.add("form_token()", Safety.HTML, call -> hidden("_token", VisitorSession.NO_SECRET));
        functions.add("form_session_key(sessionKey?)", Safety.HTML, call -> sessionKey(call.get(0)));
        functions.add("form_get_session_key()", call -> VisitorSession.NO_SECRET);
        functions.add("form_value(name, value?)", FormFunctions::value);
    }

    private static String open(Call call, PhpArray options) {
        PageRun run = PageRun.of(call);
        if (options.get("url") == null && (options.get("route") != null || options.get("action") != null)) {
            LOG.warn("form_open() ignores the options route and action, which name Laravel's routes. Use url");
        }
        if (options.get("model") != null) {
            FormState.of(call).bind(options.get("model"));
        }
        String method = Texts.upper(Values.toText(DotPath.get(options, "method", "POST")));
        PhpArray.Builder attributes = PhpArray.builder()
                .put("method", method.equals("GET") ? "GET" : "POST")
                .put(
                        "action",
                        options.get("url") == null
                                ? run.links().current()
                                : run.links()
                                        .to(Texts.join(
                                                Values.wrap(options.get("url")).values(), "/", call.budget())))
                .put("accept-charset", "UTF-8")
                .mergeAll(options.filter(option -> !OPTIONS.contains(option.key())));
        if (Values.isTrue(options.get("files"))) {
            attributes.put("enctype", "multipart/form-data");
        }
        StringBuilder html = new StringBuilder("<form" + Html.attributes(attributes.build()) + ">");
        if (Values.isTrue(options.get("request"))) {
            html.append(hidden("_handler", options.get("request")));
        }
        if (!method.equals("GET")) {
            html.append(sessionKey(options.get("sessionKey")))
                    .append(List.of("PUT", "PATCH", "DELETE").contains(method) ? hidden("_method", method) : "")
                    .append(hidden("_token", VisitorSession.NO_SECRET));
        }
        return html.toString();
    }

    private static String ajax(Call call) {
        PhpArray options = call.arrayOrEmpty(1);
        PhpArray.Builder attributes = PhpArray.builder()
                .put("data-request", String.join("::", call.strings(0)))
                .mergeAll(options.filter(option -> !AJAX_OPTIONS.contains(option.key())));
        options.filter(option -> AJAX_OPTIONS.contains(option.key()))
                .forEach(option -> attributes.put("data-request-" + option.key(), option.value()));
        return open(
                call, attributes.put("data-request-files", options.get("files")).build());
    }

    private static @Nullable Object value(Call call) {
        PageRun run = PageRun.of(call);
        Object sent = DotPath.get(run.input().all(), DotPath.ofField(call.string(0)), null);
        Object value = FormState.of(call).valueOf(call.string(0), sent);
        return value == null ? call.get(1) : value;
    }

    private static String sessionKey(@Nullable Object given) {
        return hidden("_session_key", Values.isTrue(given) ? given : VisitorSession.NO_SECRET);
    }

    private static String hidden(String name, @Nullable Object value) {
        return "<input name=\"" + name + "\" type=\"hidden\" value=\"" + Html.escapeOnce(Values.toText(value)) + "\">";
    }
}
