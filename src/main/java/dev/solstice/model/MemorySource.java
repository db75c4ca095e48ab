package dev.solstice.model;

import dev.solstice.value.DotPath;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Records that are in no table: a fixed list, or what a file or an API gives. They are searched, filtered and sorted in memory. */
public class MemorySource implements RecordSource {
    private final Supplier<List<PhpArray>> records;

    /** It is asked at each use. A record without an {@code id} has its place in the list, from 1. */
    public MemorySource(Supplier<List<PhpArray>> records) {
        this.records = records;
    }

    @Override
    public Slice find(RecordQuery query) {
        return select(rows(), query);
    }

    @Override
    public Optional<Row> load(String id, Collection<String> fields) {
        return rows().stream().filter(row -> row.id().equals(id)).findFirst();
    }

    /** For any source that has all its rows at hand. */
    public static Slice select(List<Row> all, RecordQuery query) {
        Comparator<Row> order = (left, right) ->
                compare(left.values().get(query.sort()), right.values().get(query.sort()));
        List<Row> found = all.stream()
                .filter(row -> row.trashed() == query.trash())
                .filter(row -> query.words().stream().allMatch(word -> mentions(row, word, query.columns())))
                .filter(row -> query.conditions().stream()
                        .allMatch(condition -> holds(condition, row.values().get(condition.field()))))
                .sorted(query.descending() ? order.reversed() : order)
                .toList();
        return new Slice(
                found.stream().skip(query.offset()).limit(query.limit()).toList(), found.size());
    }

    private List<Row> rows() {
        List<PhpArray> all = records.get();
        return IntStream.range(0, all.size())
                .mapToObj(place -> new Row(
                        Values.toText(DotPath.get(all.get(place), "id", place + 1L)), "", all.get(place), 0, false))
                .toList();
    }

    private static boolean mentions(Row row, String word, List<RecordQuery.Column> columns) {
        return columns.stream()
                .filter(RecordQuery.Column::searchable)
                .anyMatch(column ->
                        Texts.lower(text(row.values().get(column.field()))).contains(Texts.lower(word)));
    }

    private static boolean holds(RecordQuery.Condition condition, @Nullable Object value) {
        return switch (condition.test()) {
            case IS ->
                Values.isTrue(value)
                        ? Values.wrap(value).values().stream()
                                .map(MemorySource::text)
                                .anyMatch(condition.value()::equals)
                        : condition.value().equals("0");
            case FROM -> !Values.isBlank(value) && compare(value, condition.value()) >= 0;
            case BEFORE -> !Values.isBlank(value) && compare(value, condition.value()) < 0;
        };
    }

    /** Numbers by their size, before all text. */
    public static int compare(@Nullable Object left, @Nullable Object right) {
        Function<@Nullable Object, Double> size =
                value -> Numbers.numeric(text(value)) != null ? Values.toDouble(text(value)) : Double.MAX_VALUE;
        int bySize = size.apply(left).compareTo(size.apply(right));
        return bySize != 0 ? bySize : text(left).compareToIgnoreCase(text(right));
    }

    private static String text(@Nullable Object value) {
        return value instanceof PhpArray items
                ? items.values().stream().map(MemorySource::text).collect(Collectors.joining(" "))
                : Values.toText(value);
    }
}
