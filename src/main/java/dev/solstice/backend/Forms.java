package dev.solstice.backend;

import dev.solstice.config.BundledFiles;
import dev.solstice.form.Form;
import dev.solstice.form.FormView;
import dev.solstice.form.FormWidgets;
import dev.solstice.form.Language;
import dev.solstice.form.Submission;
import dev.solstice.template.YamlReader;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** The backend's own forms, which are in {@code backend/forms}, and what browsers post to any form. */
@Component
public class Forms {
    /** What the names of the inputs start with, where a screen has one form. */
    public static final String PREFIX = "form";

    private final Words words;
    private final Map<String, Form> loaded = new ConcurrentHashMap<>();

    private final FormWidgets widgets;

    Forms(Words words, FormWidgets widgets) {
        this.widgets = widgets;
        this.words = words;
    }

    public Form named(String name) {
        return loaded.computeIfAbsent(name, key -> {
            String file = "backend/forms/" + name + ".yaml";
            return of(Values.wrap(YamlReader.read(file, BundledFiles.text(file))));
        });
    }

    public Form of(PhpArray definition) {
        return of(definition, words::find);
    }

    public Form of(PhpArray definition, Language language) {
        return Form.of(definition, widgets.addedTo(language));
    }

    /** The fields of a request, nested by their names as PHP would. */
    public static PhpArray posted(HttpServletRequest request) {
        return Urls.allFields(request.getParameterMap().entrySet().stream()
                .flatMap(field -> Arrays.stream(field.getValue()).map(value -> Map.entry(field.getKey(), value)))
                .toList());
    }

    public static Submission read(Form form, PhpArray stored, HttpServletRequest request) {
        return new Submission(form, PREFIX, stored, Values.wrap(posted(request).get(PREFIX)));
    }

    /** Options that are their own labels. */
    public static PhpArray options(Stream<String> names) {
        PhpArray.Builder options = PhpArray.builder();
        names.forEach(name -> options.put(name, name));
        return options.build();
    }

    public static FormView show(Form form, PhpArray values) {
        return FormView.of(form, PREFIX, values);
    }

    /** Only the fields, from which the browser takes what it needs for the form that it still has. */
    public static ModelAndView fields(FormView view) {
        return new ModelAndView("form/answer").addObject("form", view);
    }

    /** Answers a form's post: with its fields if the browser asks for them anew, and otherwise as {@link #ifValid} does. */
    public static ModelAndView submit(
            Form form, PhpArray stored, HttpServletRequest request, Function<PhpArray, ModelAndView> action) {
        Submission submission = read(form, stored, request);
        return request.getParameter("refresh") == null
                ? ifValid(submission, action)
                : fields(submission.view(UnaryOperator.identity()));
    }

    /** Runs the action on the values if they are valid, and otherwise answers with the errors. */
    public static ModelAndView ifValid(Submission submission, Function<PhpArray, ModelAndView> action) {
        try {
            if (submission.isValid()) {
                return action.apply(submission.values());
            }
        } catch (ValidationException e) {
            if (!submission.reject(e.fields())) {
                throw e;
            }
        }
        return Notice.error("common.nothing-was-saved-correct")
                .on(fields(submission.view()), HttpStatus.UNPROCESSABLE_CONTENT);
    }
}
