package dev.solstice.mail;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.value.Budget;
import dev.solstice.value.Bytes;
import dev.solstice.value.Execution;
import dev.solstice.value.Markup;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.date.DateLocale;
import dev.solstice.value.format.Markdown;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/** Makes a letter's subject and its two bodies from a view: Twig, then Markdown, then the layout. */
@Service
public class MailComposer {
    private final MailViews views;
    private final PublicAttachments files;
    private final SolsticeProperties properties;
    private final MailTwig twig = new MailTwig();

    MailComposer(MailViews views, PublicAttachments files, SolsticeProperties properties) {
        this.views = views;
        this.files = files;
        this.properties = properties;
    }

    /** A letter that still needs its recipients. Throws a {@link TemplateException} for a fault in a view. */
    public Letter compose(String code, PhpArray data) {
        MailViews.Name name = new MailViews.Name(MailViews.Kind.TEMPLATE, code);
        return compose(name, views::find, data);
    }

    /** With the views from elsewhere, such as text that is not saved yet. */
    public Letter compose(MailViews.Name name, Function<MailViews.Name, Optional<String>> source, PhpArray data) {
        Letter letter = new Letter();
        Execution execution =
                new Execution(new Budget(properties.limits().forRender()), Clock.system(properties.timezone()), this);
        DateLocale.of(execution).set(properties.locale());
        fill(letter, name, source, data, execution);
        return letter;
    }

    /** For a caller that has a budget of its own. */
    public void fill(
            Letter letter,
            MailViews.Name name,
            Function<MailViews.Name, Optional<String>> source,
            PhpArray data,
            Execution execution) {
        PhpArray globals = PhpArray.EMPTY
                .with("appName", properties.name())
                .with("appUrl", properties.url())
                .with("message", embedding(letter))
                .withAll(data);
        MailTwig.Run run = twig.start(execution, source, globals);
        MailTwig.View view = run.view(name);
        letter.subject(run.subject(view));
        String html = Markdown.toHtmlWithoutIndentedCode(run.html(view, PhpArray.EMPTY));
        String text = run.text(view, PhpArray.EMPTY).orElseGet(() -> PlainText.of(html));
        String layoutName = view.settings().text("layout");
        MailTwig.View layout =
                run.view(new MailViews.Name(MailViews.Kind.LAYOUT, layoutName.isEmpty() ? "default" : layoutName));
        PhpArray frame = PhpArray.EMPTY.with("subject", letter.subject());
        letter.body(
                run.text(layout, frame.with("content", text)).orElse(text),
                run.html(layout, frame.with("content", new Markup(html))));
    }

    /** Throws a {@link TemplateException} if the text cannot be parsed. */
    public void check(MailViews.Name name, String text) {
        twig.check(name, text);
    }

    private PhpObject embedding(Letter letter) {
        return new Methods<Letter>()
                .with("embed", (self, call) -> self.embed(files.read(call)))
                .with(
                        "embedData",
                        (self, call) -> self.embed(
                                Letter.Attachment.of(call.string(1), call.string(2), Bytes.of(call.string(0)))))
                .object("Message", letter);
    }
}
