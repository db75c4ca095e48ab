package dev.solstice.backend.mail;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.config.Refusal;
import dev.solstice.mail.Letter;
import dev.solstice.mail.MailServices;
import dev.solstice.mail.MailSettings;
import dev.solstice.mail.MailViews;
import dev.solstice.template.LineEnds;
import dev.solstice.template.Settings;
import dev.solstice.template.TemplateDocument;
import dev.solstice.template.TemplateException;
import dev.solstice.value.LimitExceeded;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.io.IOException;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Needs(Permission.MAIL)
@RequestMapping(MailController.ROOT)
class MailController {
    record Item(String code, String description, boolean changed, boolean own) {}

    static final String ROOT = Addresses.HOME + "/mail";

    private static final MailViews.Name SAMPLE = new MailViews.Name(MailViews.Kind.TEMPLATE, "backend::mail.test");

    private final MailServices mail;
    private final MailSettings settings;
    private final Forms forms;

    MailController(MailServices mail, MailSettings settings, Forms forms) {
        this.mail = mail;
        this.settings = settings;
        this.forms = forms;
    }

    @GetMapping
    ModelAndView list(@RequestParam(defaultValue = "TEMPLATE") MailViews.Kind kind) {
        return new ModelAndView("mail/views")
                .addObject("kind", kind)
                .addObject("hasServer", settings.server().isPresent())
                .addObject(
                        "items", mail.views().all(kind).stream().map(this::item).toList());
    }

    @GetMapping("/edit")
    ModelAndView edit(@RequestParam MailViews.Kind kind, @RequestParam String code) {
        MailViews.Name name = new MailViews.Name(kind, code);
        long version = mail.views().version(name);
        String text = mail.views()
                .find(name)
                .orElse(
                        switch (kind) {
                            case TEMPLATE -> "subject = \"\"\n==\n";
                            case LAYOUT -> "{{ content }}\n";
                            case PARTIAL -> "{{ body }}\n";
                        });
        return new ModelAndView("mail/view")
                .addObject("kind", kind)
                .addObject("item", item(name))
                .addObject("version", version)
                .addObject("form", Forms.show(forms.named("mail-view"), PhpArray.EMPTY.with("text", text)));
    }

    @PostMapping("/edit")
    ModelAndView save(
            @RequestAttribute Actor actor,
            @RequestParam MailViews.Kind kind,
            @RequestParam String code,
            @RequestParam long version,
            @RequestParam("form[text]") String text,
            RedirectAttributes next) {
        MailViews.Name name = new MailViews.Name(kind, code);
        mail.composer().check(name, LineEnds.toUnix(text));
        mail.views().save(actor, name, LineEnds.toUnix(text), version);
        return Notice.success("common.saved", code)
                .at(ROOT + "/edit?kind=" + kind + "&code=" + Urls.encode(code), next);
    }

    /** A template gets the values of its {@code sample} setting. A layout or a partial is shown in a mail that uses it. */
    @PostMapping("/preview")
    ModelAndView preview(
            @RequestParam MailViews.Kind kind, @RequestParam String code, @RequestParam("form[text]") String text)
            throws IOException {
        MailViews.Name name = new MailViews.Name(kind, code);
        String shown = switch (kind) {
            case TEMPLATE -> text;
            case LAYOUT ->
                "layout = \"" + code + "\"\n" + mail.views().original(SAMPLE).orElseThrow();
            case PARTIAL -> "{% partial '" + code + "' url='https://example.org' body %}" + code + "{% endpartial %}";
        };
        MailViews.Name template = kind == MailViews.Kind.TEMPLATE ? name : SAMPLE;
        Letter letter = mail.composer()
                .compose(
                        template,
                        wanted -> wanted.equals(template)
                                ? Optional.of(shown)
                                : wanted.equals(name)
                                        ? Optional.of(text)
                                        : mail.views().find(wanted),
                        Values.wrap(settingsOf(shown).values().get("sample")));
        return new ModelAndView("mail/preview").addObject("letter", letter).addObject("html", letter.standaloneHtml());
    }

    @PostMapping("/reset")
    ModelAndView reset(
            @RequestAttribute Actor actor,
            @RequestParam MailViews.Kind kind,
            @RequestParam String code,
            RedirectAttributes next) {
        mail.views().reset(actor, new MailViews.Name(kind, code));
        return Notice.success("mail.removed-your-text-for", code).at(ROOT + "?kind=" + kind, next);
    }

    @PostMapping("/test")
    ModelAndView test(@RequestParam String to, RedirectAttributes next) {
        Letter letter = mail.composer().compose(SAMPLE.code(), PhpArray.EMPTY);
        letter.add(Letter.Party.TO, to, "");
        mail.mailer().send(letter);
        return (settings.server().isPresent()
                        ? Notice.success("mail.the-mail-server-took", to)
                        : Notice.warning("mail.no-mail-server-is"))
                .at(Addresses.HOME + "/settings/" + MailSettings.NAME, next);
    }

    @ExceptionHandler({TemplateException.class, PhpError.class, LimitExceeded.class})
    ModelAndView faulty(RuntimeException fault) {
        return Notice.of(new Refusal(String.valueOf(fault.getMessage()), fault))
                .alone(HttpStatus.UNPROCESSABLE_CONTENT);
    }

    private Item item(MailViews.Name name) {
        Settings head = settingsOf(mail.views().find(name).orElse(""));
        return new Item(
                name.code(),
                head.text("description").isEmpty() ? head.text("subject") : head.text("description"),
                mail.views().saved(name).isPresent(),
                mail.views().original(name).isEmpty());
    }

    private static Settings settingsOf(String text) {
        return new Settings("", new TemplateDocument(text).settings().text());
    }
}
