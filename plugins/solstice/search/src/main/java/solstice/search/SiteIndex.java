package solstice.search;

import dev.solstice.content.ContentSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;

/** One site's Lucene index, in memory. It is thread-safe. */
final class SiteIndex {
    static final String TITLE = "title";
    static final String DESCRIPTION = "description";
    static final String TEXT = "text";
    static final String GROUP = "group";
    static final String ID = "id";

    /** An item that has been looked at. The id is 0 if there was nothing to see. */
    private record Seen(long id, ContentSource.Item item) {}

    final SearchAnalyzer analyzer;

    private final IndexWriter writer;
    private final SearcherManager searchers;
    private final Map<String, Seen> byPath = new HashMap<>();
    private final Map<Long, ContentSource.Item> byId = new ConcurrentHashMap<>();
    private long lastId;

    SiteIndex(String locale) {
        this.analyzer = new SearchAnalyzer(locale);
        try {
            this.writer = new IndexWriter(
                    new ByteBuffersDirectory(),
                    new IndexWriterConfig(analyzer).setMergeScheduler(new SerialMergeScheduler()));
            this.searchers = new SearcherManager(writer, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Drops whatever is not among these items as it was. From then on it cannot be found. */
    synchronized void retain(Map<String, ContentSource.Item> current) {
        for (Seen seen : List.copyOf(byPath.values())) {
            ContentSource.Item item = current.get(seen.item().path());
            if (item == null || !item.version().equals(seen.item().version())) {
                remove(seen.item().path());
            }
        }
    }

    /** Whether an item has to be rendered: it is new, or it is a page whose text can come from anywhere. */
    synchronized boolean needs(ContentSource.Item item) {
        return item.texts() == null || !byPath.containsKey(item.path());
    }

    /** Stores what a visitor gets of an item, unless that is outdated: a late render must not undo {@link #retain}. */
    synchronized void put(ContentSource.Item item, Optional<Visible> visible, BooleanSupplier outdated) {
        if (outdated.getAsBoolean()) {
            return;
        }
        remove(item.path());
        long id = visible.isPresent() ? ++lastId : 0;
        byPath.put(item.path(), new Seen(id, item));
        if (visible.isEmpty()) {
            return;
        }
        unchecked(() -> writer.addDocument(List.of(
                new LongField(ID, id, Field.Store.NO),
                new StringField(GROUP, item.group(), Field.Store.NO),
                new TextField(TITLE, visible.get().title(), Field.Store.YES),
                new TextField(DESCRIPTION, visible.get().description(), Field.Store.YES),
                new TextField(TEXT, visible.get().text(), Field.Store.YES))));
        byId.put(id, item);
    }

    synchronized void remove(String path) {
        Seen old = byPath.remove(path);
        if (old != null && byId.remove(old.id()) != null) {
            unchecked(() -> writer.deleteDocuments(LongField.newExactQuery(ID, old.id())));
        }
    }

    /** Empty for a document that has been dropped since its searcher was opened. */
    Optional<ContentSource.Item> item(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    List<ContentSource.Item> items() {
        return byId.values().stream()
                .sorted(Comparator.comparing(ContentSource.Item::path))
                .toList();
    }

    /** Searches all that has been stored so far. */
    <T> T search(IOFunction<IndexSearcher, T> work) {
        return unchecked(() -> {
            searchers.maybeRefreshBlocking();
            IndexSearcher searcher = searchers.acquire();
            try {
                return work.apply(searcher);
            } finally {
                searchers.release(searcher);
            }
        });
    }

    private static <T> T unchecked(IOSupplier<T> work) {
        try {
            return work.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
