package dev.solstice.mail;

import static java.util.Objects.requireNonNull;

import dev.solstice.asset.PublicFiles;
import dev.solstice.media.MediaLibrary;
import dev.solstice.template.Section;
import dev.solstice.template.Settings;
import dev.solstice.template.TemplateDocument;
import dev.solstice.template.TemplateException;
import dev.solstice.twig.Twig;
import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.runtime.Rendering;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Template;
import dev.solstice.twig.runtime.TemplateLoader;
import dev.solstice.twig.tag.NamedCall;
import dev.solstice.value.Call;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Markdown;
import dev.solstice.value.format.Urls;
import dev.solstice.value.library.Helpers;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Twig of mail views. It has no page, and what it prints stays text through the Markdown that follows. */
final class MailTwig {
    /** Settings, then plain text if there are three sections, then HTML or Markdown. */
    record View(String file, Settings settings, Section text, Section html) {
        static View of(MailViews.Name name, String source) {
            TemplateDocument document = new TemplateDocument(source);
            Settings settings = new Settings(name.file(), document.settings().text());
            settings.problems().stream().findFirst().ifPresent(problem -> {
                throw new TemplateException(problem);
            });
            return new View(name.file(), settings, document.code(), document.markup());
        }

        Section subject() {
            return new Section(settings.text("subject"), settings.lineOf("subject"));
        }
    }

    private static final Pattern MARKDOWN = Pattern.compile("[\\[\\]*_`~|\\\\\\n]|^[#=+-]|(?<=^\\d{1,9})[.)]");

    private final Twig twig = new Twig(vocabulary -> {
        Helpers.addTo(vocabulary.functions());
        vocabulary.tags().put("partial", MailTwig::partial);
        vocabulary
                .filters()
                .add(
                        "nl2br(string)",
                        Safety.PRE_ESCAPED,
                        call -> literal(call.string(0)).replace("&#10;", "<br>"));
        vocabulary.filters().add("md(value)", Safety.HTML, call -> Markdown.toHtml(call.string(0)));
        vocabulary.filters().add("app(path)", MailTwig::app);
        vocabulary.filters().add("media(path)", MailTwig::media);
    });

    Run start(Execution execution, Function<MailViews.Name, Optional<String>> source, PhpArray globals) {
        Run run = new Run(execution, source, globals);
        execution.state(Current.class, Current::new).run = run;
        return run;
    }

    void check(MailViews.Name name, String source) {
        View view = View.of(name, source);
        Stream.of(view.subject(), view.text(), view.html()).forEach(section -> twig.compile(view.file(), section));
    }

    private static String literal(String html) {
        return MARKDOWN.matcher(html.replace("\r", ""))
                .replaceAll(mark -> "&#" + (int) mark.group().charAt(0) + ";");
    }

    /** What a {@code media} filter gave, here or in a page, does not get the site's address or its path prefix twice. */
    private static String app(Call call) {
        String path = call.string(0);
        String site = siteAddress(call);
        if (!site.isEmpty() && path.startsWith(site + "/")) {
            return path;
        }
        String prefix = site.replaceFirst("^[^/]*//[^/]*", "");
        boolean prefixed = path.startsWith(prefix + "/") && PublicFiles.covers(path.substring(prefix.length()));
        String belowRoot = Texts.trim(prefixed ? path.substring(prefix.length()) : path, "/", true, false);
        return site + "/" + Urls.encode(belowRoot, "/?=&#%");
    }

    private static String media(Call call) {
        return siteAddress(call) + "/" + MediaLibrary.ADDRESS
                + Urls.encode(Texts.trim(call.string(0), "/", true, false), "/");
    }

    /** Only the configured address counts, since a visitor chooses the one of a request. */
    private static String siteAddress(Call call) {
        return Values.toText(runOf(call.execution()).globals.get("appUrl"));
    }

    /** {@code {% partial 'button' url=link body %}Open{% endpartial %}} */
    private static Statement partial(Parser parser, Token tag) {
        NamedCall call = NamedCall.parse(parser, tag);
        return frame -> frame.write(runOf(frame.execution())
                .partial(call.nameIn(frame), call.parameters().evaluate(frame)));
    }

    private static Run runOf(Execution execution) {
        return requireNonNull(execution.state(Current.class, Current::new).run);
    }

    private static final class Current {
        @Nullable Run run;
    }

    /** The rendering of one letter. */
    final class Run implements TemplateLoader {
        private final Function<MailViews.Name, Optional<String>> source;
        private final PhpArray globals;
        private final Rendering rendering;
        private boolean plain;

        private Run(Execution execution, Function<MailViews.Name, Optional<String>> source, PhpArray globals) {
            this.source = source;
            this.globals = globals;
            this.rendering = new Rendering(execution, this, globals);
        }

        View view(MailViews.Name name) {
            return View.of(
                    name,
                    source.apply(name)
                            .orElseThrow(() -> new PhpError("there is no mail "
                                    + Texts.lower(name.kind().name()) + " \"" + name.code() + "\"")));
        }

        String subject(View view) {
            return plain(view, view.subject(), PhpArray.EMPTY);
        }

        /** Empty if the view has no section for it. */
        Optional<String> text(View view, PhpArray variables) {
            return view.text().text().isBlank() ? Optional.empty() : Optional.of(plain(view, view.text(), variables));
        }

        String html(View view, PhpArray variables) {
            plain = false;
            return rendering.render(twig.compile(view.file(), view.html(), MailTwig::literal), variables);
        }

        private String plain(View view, Section section, PhpArray variables) {
            plain = true;
            return rendering
                    .render(twig.compile(view.file(), section, Html::unescape), variables)
                    .strip();
        }

        private String partial(String name, PhpArray variables) {
            View view = view(new MailViews.Name(MailViews.Kind.PARTIAL, name));
            if (!plain) {
                return html(view, variables);
            }
            String text = text(view, variables).orElseGet(() -> PlainText.of(html(view, variables)));
            plain = true;
            return text + "\n";
        }

        @Override
        public @Nullable Template find(String name) {
            return null;
        }

        @Override
        public String describeMissing(String name) {
            return "a mail cannot include \"" + Texts.abbreviate(name) + "\". Use {% partial %}";
        }
    }
}
