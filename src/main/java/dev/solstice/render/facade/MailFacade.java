package dev.solstice.render.facade;

import static java.util.Objects.requireNonNull;

import dev.solstice.mail.Letter;
import dev.solstice.render.PageRun;
import dev.solstice.theme.TemplateKind;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import dev.solstice.value.UploadedFile;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** {@code Mail}. A named view is the theme's partial of that name under {@code partials/mail/}. */
final class MailFacade {
    private static final int MAX_LETTERS = 20;

    private static final Methods<Letter> MESSAGE = new Methods<Letter>()
            .with("subject", step((letter, call) -> letter.subject(call.string(0))))
            .with(
                    "attachData",
                    step((letter, call) -> letter.attach(
                            call.string(1),
                            Values.toText(DotPath.get(call.get(2), "mime", "application/octet-stream")),
                            Bytes.of(call.string(0)))))
            .with("attach", step((letter, call) -> {
                if (!(call.get(0) instanceof UploadedFile file)) {
                    throw new Unsupported(
                            "attaching a file by its path is not supported. Pass the uploaded file itself");
                }
                call.budget().charge(file, file.size());
                letter.attach(
                        Values.toText(DotPath.get(call.get(1), "as", file.name())),
                        file.type(),
                        file.read(Integer.MAX_VALUE));
            }));

    static {
        Arrays.stream(Letter.Party.values())
                .forEach(party -> MESSAGE.with(
                        party == Letter.Party.REPLY_TO ? "replyTo" : Texts.lower(party.name()),
                        step((letter, call) -> address(letter, party, call.get(0), call.string(1)))));
    }

    /** How many letters the page has sent. */
    private static final class Sent {
        int count;
    }

    private MailFacade() {}

    static PhpClass type() {
        return new PhpClass("Mail")
                .method(
                        "send(view, data?, callback?)",
                        call -> send(call, null, call.get(0), call.arrayOrEmpty(1), call.get(2)))
                .method(
                        "queue(view, data?, callback?)",
                        call -> send(call, null, call.get(0), call.arrayOrEmpty(1), call.get(2)))
                .method(
                        "sendTo(recipients, view, data?, callback?)",
                        call -> send(call, call.get(0), call.get(1), call.arrayOrEmpty(2), call.get(3)))
                .method("raw(text, callback)", call -> send(call, null, raw(call.get(0)), PhpArray.EMPTY, call.get(1)))
                .method(
                        "rawTo(recipients, text, callback?)",
                        call -> send(call, call.get(0), raw(call.get(1)), PhpArray.EMPTY, call.get(2)))
                .instances(MESSAGE);
    }

    private static Methods.Method<Letter> step(BiConsumer<Letter, Call> change) {
        return (letter, call) -> {
            change.accept(letter, call);
            return MESSAGE.object("Mail", letter);
        };
    }

    private static PhpArray raw(@Nullable Object text) {
        return (text instanceof PhpArray forms ? forms : PhpArray.EMPTY.with("text", text)).with("raw", true);
    }

    /** One address, a list of them, or names by address. */
    private static void address(Letter letter, Letter.Party party, @Nullable Object given, String name) {
        for (PhpArray.Entry entry : Values.wrap(given)) {
            boolean named = entry.key() instanceof String;
            letter.add(
                    party,
                    Values.toText(named ? entry.key() : entry.value()),
                    named ? Values.toText(entry.value()) : name);
        }
    }

    private static boolean send(
            Call call, @Nullable Object recipients, @Nullable Object view, PhpArray data, @Nullable Object callback) {
        PageRun run = PageRun.of(call);
        if (++call.execution().state(Sent.class, Sent::new).count > MAX_LETTERS) {
            throw new Unsupported("one request can send at most " + MAX_LETTERS + " mails");
        }
        Letter letter = new Letter();
        address(letter, Letter.Party.TO, recipients, "");
        PhpArray forms = view instanceof PhpArray given ? given : PhpArray.EMPTY.with("html", view);
        if (forms.containsKey("raw")) {
            letter.body(
                    Values.toText(forms.get("raw") instanceof String text ? text : forms.get("text")),
                    Values.toText(forms.get("html")));
        } else {
            letter.body(
                    Html.unescape(render(run, forms.get("text"), data, letter)),
                    render(run, forms.get("html"), data, letter));
        }
        if (callback instanceof PhpClosure closure) {
            closure.invoke(MESSAGE.object("Mail", letter));
        }
        call.execution().reads().noteUnrepeatable("sent mail");
        call.budget().offTheClock(() -> run.exchange().services().mailer().send(letter));
        return true;
    }

    /** The view {@code acme.shop::mail.order} is {@code partials/mail/order.htm}. Its {@code subject} setting is the default subject. */
    private static String render(PageRun run, @Nullable Object view, PhpArray data, Letter letter) {
        if (view == null) {
            return "";
        }
        String name = "mail/"
                + Values.toText(view)
                        .replaceFirst("^.*::", "")
                        .replace('.', '/')
                        .replaceFirst("^mail/", "");
        String html = run.partials().capture(name, data);
        letter.subject(requireNonNull(run.theme().template(TemplateKind.PARTIAL, name))
                .settings()
                .text("subject"));
        return html;
    }
}
