package dev.solstice.render.facade;

import dev.solstice.config.Refusal;
import dev.solstice.mail.Letter;
import dev.solstice.mail.MailServices;
import dev.solstice.mail.MailViews;
import dev.solstice.mail.Mailer;
import dev.solstice.render.PageRun;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpError;
import dev.solstice.value.Unsupported;
import dev.solstice.value.Values;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** {@code Mail}. A view is the one saved in the backend, else the theme's under {@code partials/mail/}, else its plugin's. */
final class MailFacade {
    private static final int MAX_LETTERS = 20;

    private static final Methods<Letter> MESSAGE = new Methods<Letter>()
            .with("subject(subject)", step((letter, call) -> letter.subject(call.string(0))))
            .with(
                    "attachData(data, name, options?)",
                    step((letter, call) -> letter.attach(Letter.Attachment.of(
                            call.string(1),
                            Values.toText(DotPath.get(call.get(2), "mime", "")),
                            Bytes.of(call.string(0))))))
            .with("attach(file, options?)", step((letter, call) -> {
                Letter.Attachment file = servicesOf(call).files().read(call);
                letter.attach(new Letter.Attachment(
                        Values.toText(DotPath.get(call.get(1), "as", file.name())),
                        Values.toText(DotPath.get(call.get(1), "mime", file.type())),
                        file.content()));
            }))
            .with("from(address, name?)", addressing(Letter.Party.FROM))
            .with("replyTo(address, name?)", addressing(Letter.Party.REPLY_TO))
            .with("to(address, name?, override?)", addressing(Letter.Party.TO))
            .with("cc(address, name?, override?)", addressing(Letter.Party.CC))
            .with("bcc(address, name?, override?)", addressing(Letter.Party.BCC));

    /** How many letters the page has sent. */
    private static final class Sent {
        int count;
    }

    private MailFacade() {}

    static PhpClass type() {
        return new PhpClass("Mail")
                .method("send(view, data?, callback?)", call -> send(call, write(call, call.get(0), 1), null))
                .method(
                        "queue(view, data?, callback?, ignored queue?)",
                        call -> send(call, write(call, call.get(0), 1), Instant.now()))
                .method(
                        "later(delay, view, data?, callback?, ignored queue?)",
                        call -> send(call, write(call, call.get(1), 2), LaravelArguments.endOfDelay(call, 0)))
                .method(
                        "sendTo(recipients, view, data?, mixed callback?, options?)",
                        call -> sendTo(call, compose(call, call.get(1), call.arrayOrEmpty(2)), 3))
                .method("raw(text, callback)", call -> send(call, adjust(raw(call.get(0)), call.get(1)), null))
                .method("rawTo(recipients, text, mixed callback?, options?)", call -> sendTo(call, raw(call.get(1)), 2))
                .instances(MESSAGE);
    }

    /** The options follow the callback, or take its place. They are {@code queue} and {@code bcc}, or true for the queue. */
    private static boolean sendTo(Call call, Letter letter, int callbackAt) {
        Object callback = call.get(callbackAt);
        Object options =
                callback instanceof PhpClosure || call.has(callbackAt + 1) ? call.get(callbackAt + 1) : callback;
        boolean blind = Values.isTrue(DotPath.get(options, "bcc", false));
        boolean queued = Values.isTrue(options instanceof Boolean ? options : DotPath.get(options, "queue", false));
        address(letter, blind ? Letter.Party.BCC : Letter.Party.TO, call.get(0), "");
        return send(call, adjust(letter, callback), queued ? Instant.now() : null);
    }

    private static Methods.Method<Letter> addressing(Letter.Party party) {
        return step((letter, call) -> {
            if (call.bool(2, false)) {
                letter.clear(party);
            }
            address(letter, party, call.get(0), call.string(1));
        });
    }

    private static Methods.Method<Letter> step(BiConsumer<Letter, Call> change) {
        return (letter, call) -> {
            change.accept(letter, call);
            return MESSAGE.object("Mail", letter);
        };
    }

    /** One address, a list of them, names by address, or things that have an {@code email} and a {@code name}. */
    private static void address(Letter letter, Letter.Party party, @Nullable Object given, String name) {
        if (DotPath.get(given, "email", null) instanceof String email) {
            letter.add(party, email, Values.toText(DotPath.get(given, "name", name)));
        } else if (Values.items(given) == null) {
            letter.add(party, Values.toText(given), name);
        } else {
            Values.wrap(Values.items(given))
                    .forEach(entry -> address(
                            letter,
                            party,
                            entry.key() instanceof String ? entry.key() : entry.value(),
                            entry.key() instanceof String ? Values.toText(entry.value()) : name));
        }
    }

    /** Text that is sent as it is. It often holds a visitor's words, so unlike in Winter it is neither Twig nor Markdown. */
    private static Letter raw(@Nullable Object text) {
        Letter letter = new Letter();
        letter.body(
                Values.toText(text instanceof PhpArray forms ? DotPath.get(forms, "text", null) : text),
                Values.toText(DotPath.get(text, "html", null)));
        return letter;
    }

    /** The data is the argument at {@code first}, and the callback the next. */
    private static Letter write(Call call, @Nullable Object view, int first) {
        return adjust(compose(call, view, call.arrayOrEmpty(first)), call.get(first + 1));
    }

    private static Letter compose(Call call, @Nullable Object view, PhpArray data) {
        PhpArray forms = view instanceof PhpArray given ? given : PhpArray.EMPTY.with("html", view);
        if (forms.containsKey("raw")) {
            return raw(forms.get("raw") instanceof String text ? text : forms);
        }
        Letter letter = new Letter();
        Object textView = forms.isList() ? forms.get(1L) : forms.get("text");
        Object htmlView = forms.isList() ? forms.get(0L) : forms.get("html");
        fill(letter, htmlView == null ? textView : htmlView, data, call);
        if (textView != null) {
            Letter plain = new Letter();
            fill(plain, textView, data, call);
            letter.body(plain.text(), htmlView == null ? "" : letter.html());
        }
        return letter;
    }

    private static void fill(Letter letter, @Nullable Object view, PhpArray data, Call call) {
        MailServices mail = servicesOf(call);
        Snapshot theme = PageRun.of(call).theme();
        try {
            mail.composer()
                    .fill(
                            letter,
                            new MailViews.Name(
                                    MailViews.Kind.TEMPLATE, Values.toText(view).replace('/', '.')),
                            name -> mail.views()
                                    .saved(name)
                                    .or(() -> inTheme(theme, name))
                                    .or(() -> mail.views().original(name)),
                            data,
                            call.execution());
        } catch (Refusal e) {
            throw new PhpError(String.valueOf(e.getMessage()), e);
        }
    }

    /** The view {@code acme.shop::mail.order} is {@code partials/mail/order.htm}. */
    private static Optional<String> inTheme(Snapshot theme, MailViews.Name name) {
        String path = new MailViews.Name(name.kind(), name.code().replaceFirst("^(?:.*::)?(?:mail\\.)?(?=.)", ""))
                .file()
                .replace('.', '/');
        return Optional.ofNullable(theme.template(TemplateKind.PARTIAL, path))
                .map(partial -> partial.document().text());
    }

    private static Letter adjust(Letter letter, @Nullable Object callback) {
        if (callback instanceof PhpClosure closure) {
            closure.invoke(MESSAGE.object("Mail", letter));
        }
        return letter;
    }

    /** Without a time, the page waits for the mail server. */
    private static boolean send(Call call, Letter letter, @Nullable Instant when) {
        if (++call.execution().state(Sent.class, Sent::new).count > MAX_LETTERS) {
            throw new Unsupported("one request can send at most " + MAX_LETTERS + " mails");
        }
        call.execution().reads().noteUnrepeatable("sent mail");
        Mailer mailer = servicesOf(call).mailer();
        call.budget().offTheClock(when == null ? () -> mailer.send(letter) : () -> mailer.queue(letter, when));
        return true;
    }

    private static MailServices servicesOf(Call call) {
        return PageRun.of(call).exchange().services().mail().getObject();
    }
}
