package dev.solstice.backend.records;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Actor;
import dev.solstice.backend.Forms;
import dev.solstice.config.Refusal;
import dev.solstice.form.FieldType;
import dev.solstice.form.FormField;
import dev.solstice.model.RecordQuery;
import dev.solstice.model.RecordSource;
import dev.solstice.value.Budget;
import dev.solstice.value.DotPath;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpServletRequest;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/** A list as its address asks for it: {@code search}, {@code sort}, {@code desc}, {@code trash}, {@code page}, and {@code by[field]} for each filter. */
public final class Listing {
    private static final int USUAL_PAGE = 25;
    private static final int MOST_WORDS = 8;
    private static final int LONGEST_CELL = 140;

    private final Screen screen;
    private final PhpArray asked;
    private final List<FormField> columns;
    private final List<FormField> scopes;
    private final List<FormField> actions;
    private final RecordQuery query;

    Listing(Screen screen, Actor actor, Forms forms, HttpServletRequest request) {
        this.screen = screen;
        this.asked = Urls.parseQuery(requireNonNullElse(request.getQueryString(), ""));
        this.columns = screen.part("columns", actor, forms);
        this.actions = screen.part("bulk", actor, forms);
        this.scopes = screen.part("scopes", actor, forms).stream()
                .map(scope -> screen.withChoices(
                        scope.is("type") && !scope.text("type").equals("group")
                                ? scope
                                : scope.with("type", "dropdown")))
                .toList();
        boolean chosen = columns.stream().anyMatch(column -> column.name().equals(asked("sort")) && isSortable(column));
        String[] usual = screen.text("sort").split(" ", -1);
        int size = screen.text("recordsPerPage").isEmpty()
                ? USUAL_PAGE
                : (int) Math.max(1, Values.toLong(screen.text("recordsPerPage")));
        this.query = new RecordQuery(
                columns.stream()
                        .map(column -> new RecordQuery.Column(
                                column.name(), column.text("valueFrom"), column.is("searchable")))
                        .toList(),
                Stream.of(asked("search").split("\\s+", -1))
                        .filter(word -> !word.isEmpty())
                        .limit(MOST_WORDS)
                        .toList(),
                scopes.stream().flatMap(this::conditions).toList(),
                chosen ? asked("sort") : usual[0],
                chosen ? !asked("desc").isEmpty() : usual[usual.length - 1].equals("desc"),
                !asked("trash").isEmpty(),
                (int) Math.min(
                        Integer.MAX_VALUE / 2,
                        Math.max(0, Math.min(Integer.MAX_VALUE, Values.toLong(asked("page"))) - 1) * size),
                size);
    }

    private Stream<RecordQuery.Condition> conditions(FormField scope) {
        String name = "by." + scope.name();
        Stream<RecordQuery.Condition> all = scope.text("type").equals("daterange")
                ? Stream.of(
                        new RecordQuery.Condition(scope.name(), RecordQuery.Test.FROM, day(asked(name + ".from"), 0)),
                        new RecordQuery.Condition(scope.name(), RecordQuery.Test.BEFORE, day(asked(name + ".to"), 1)))
                : Stream.of(new RecordQuery.Condition(scope.name(), RecordQuery.Test.IS, asked(name)));
        return all.filter(condition -> !condition.value().isEmpty());
    }

    private static String day(String typed, int later) {
        try {
            return typed.isEmpty() ? "" : LocalDate.parse(typed).plusDays(later).toString();
        } catch (DateTimeException e) {
            throw new Refusal("\"" + Texts.abbreviate(typed) + "\" is not a date.", e);
        }
    }

    public RecordQuery query() {
        return query;
    }

    public List<FormField> columns() {
        return columns;
    }

    /** Without those that are only there to be searched and exported. */
    public List<FormField> visibleColumns() {
        return columns.stream().filter(column -> !column.is("invisible")).toList();
    }

    public List<FormField> scopes() {
        return scopes;
    }

    public List<FormField> actions() {
        return actions;
    }

    public boolean isSearchable() {
        return columns.stream().anyMatch(column -> column.is("searchable"));
    }

    public boolean isFiltered() {
        return !query.words().isEmpty() || !query.conditions().isEmpty();
    }

    public boolean isSortable(FormField column) {
        return !Objects.equals(column.config().get("sortable"), false)
                && screen.source().canSort(column.name());
    }

    public List<FormField.Option> options(FormField field) {
        return field.options(PhpArray.EMPTY);
    }

    /** A value of the address, by a path with dots. */
    public String asked(String path) {
        return DotPath.get(asked, path, null) instanceof String text ? text.strip() : "";
    }

    /** The query of this list's address, with its question mark. */
    public String here() {
        return link(asked);
    }

    public String sortedBy(FormField column) {
        boolean reverse = column.name().equals(query.sort()) && !query.descending();
        return link(asked.without("page").with("sort", column.name()).with("desc", reverse ? "1" : null));
    }

    /** That many pages on. */
    public String turned(int pages) {
        return link(asked.with("page", (long) query.offset() / query.limit() + 1 + pages));
    }

    /** What a cell shows: labels for options, and dates as the user's language writes them. */
    public String shown(RecordSource.Row row, FormField column) {
        String text = exported(row, column);
        Map<String, String> labels = options(column).stream()
                .collect(Collectors.toMap(FormField.Option::value, FormField.Option::label, (first, second) -> first));
        if (column.text("type").matches("date|datetime")
                && text.matches("\\d{4}-\\d\\d-\\d\\d(?: \\d\\d:\\d\\d:\\d\\d)?")) {
            DateTimeFormatter format = column.text("type").equals("date")
                    ? DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                    : DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT);
            try {
                return format.withLocale(LocaleContextHolder.getLocale())
                        .format(LocalDateTime.parse(text.contains(" ") ? text.replace(' ', 'T') : text + "T00:00"));
            } catch (DateTimeException noSuchDay) {
                return text;
            }
        }
        return labels.getOrDefault(
                text, Texts.length(text) > LONGEST_CELL ? Texts.substring(text, 0, LONGEST_CELL) + "…" : text);
    }

    public boolean isOn(RecordSource.Row row, FormField column) {
        return Values.isTrue(row.values().get(column.name()));
    }

    String exported(RecordSource.Row row, FormField column) {
        return column.type() == FieldType.SWITCH
                ? (isOn(row, column) ? "1" : "0")
                : textOf(row.values().get(column.name()));
    }

    static String textOf(@Nullable Object value) {
        return value instanceof PhpArray items
                ? items.values().stream().map(Listing::textOf).collect(Collectors.joining(", "))
                : Values.toText(value);
    }

    private static String link(PhpArray query) {
        return "?" + Urls.buildQuery(query, new Budget(Limits.DEFAULT));
    }
}
