package dev.solstice.render.http;

import dev.solstice.validation.MessageBag;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.format.Urls;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A response as code sections hold it. */
public final class ResponseObject implements PhpObject {
    public static final Methods<ResponseObject> METHODS = new Methods<ResponseObject>()
            .with(
                    "header(key, values, replace?)",
                    (self, call) ->
                            self.become(self.reply.with(call.string(0), call.get(1), call.coercedBool(2, true))))
            .with("withHeaders(headers)", (self, call) -> self.become(self.reply.withAll(call.array(0))))
            .with(
                    "withCookie cookie(cookie, value?, minutes?, " + CookieObject.OPTIONS + ")",
                    (self, call) -> self.withCookie(CookieObject.of(call, self.input.cookies())))
            .with("withCookies(cookies)", ResponseObject::withCookies)
            .with(
                    "withoutCookie(cookie, path?, domain?)",
                    (self, call) -> self.withCookie(
                            call.get(0) instanceof CookieObject cookie
                                    ? cookie
                                    : CookieObject.expired(call, self.input.cookies())))
            // HTTP has no use for the text of a status, and Tomcat sends none.
            .with(
                    "setStatusCode(code, ignored text?)",
                    (self, call) -> self.become(self.reply.withStatus(call.integer(0, 200))))
            .with("setContent(content)", (self, call) -> self.become(self.reply.withBody(call.string(0))))
            .with("getStatusCode status()", (self, call) -> (long) self.reply.status())
            .with("getContent content()", (self, call) -> self.reply.body())
            .with("getTargetUrl()", (self, call) -> self.reply.location().orElse(null))
            .with(
                    "withFragment(fragment)",
                    (self, call) -> self.become(self.reply.with(
                            HttpHeaders.LOCATION,
                            self.reply.location().orElse("").split("#", 2)[0] + "#"
                                    + Urls.encode(call.string(0).replace("#", "")))))
            .with("with(key, value?)", (self, call) -> self.flash(call.pairs(0), call))
            .with(
                    "withInput(input?)",
                    (self, call) -> self.flash(
                            PhpArray.EMPTY.with(
                                    VisitorSession.OLD_INPUT, call.has(0) ? call.array(0) : self.input.fields()),
                            call))
            .with("withErrors(provider, key?)", ResponseObject::withErrors);

    private final VisitorSession session;
    private final Input input;
    private Reply reply;

    public ResponseObject(Reply reply, VisitorSession session, Input input) {
        this.reply = reply;
        this.session = session;
        this.input = input;
    }

    Reply reply() {
        return reply;
    }

    private ResponseObject become(Reply changed) {
        reply = changed;
        return this;
    }

    private ResponseObject withCookie(CookieObject cookie) {
        return become(reply.plus(HttpHeaders.SET_COOKIE, input.cookies().headerFor(cookie)));
    }

    private ResponseObject withCookies(Call call) {
        for (Object given : call.array(0).values()) {
            if (!(given instanceof CookieObject cookie)) {
                throw call.error("expects cookies, as Cookie::make gives them");
            }
            withCookie(cookie);
        }
        return this;
    }

    private ResponseObject withErrors(Call call) {
        return flash(
                PhpArray.EMPTY.with(
                        ErrorBags.sessionKey(call.string(1, ErrorBags.DEFAULT)),
                        MessageBag.of(call.get(0)).export()),
                call);
    }

    private ResponseObject flash(PhpArray values, Call call) {
        values.forEach(entry -> session.flash(entry.key().toString(), entry.value(), call.budget()));
        return this;
    }

    @Override
    public String className() {
        return reply.location().isPresent() ? "RedirectResponse" : "Response";
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }
}
