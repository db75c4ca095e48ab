package solstice.search;

import dev.solstice.content.ContentSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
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

/** One site's Lucene index, in memory. One thread writes it while any number read. */
final class SiteIndex {
    static final String TITLE = "title";
    static final String DESCRIPTION = "description";
    static final String TEXT = "text";
    static final String GROUP = "group";
    static final String ID = "id";

    /** An item that has been looked at. The id is 0 if there was nothing to see. */
    private record Seen(long id, ContentSource.Item item) {}

    private static final int BATCH = 500;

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
    void retain(Map<String, ContentSource.Item> current) throws IOException {
        for (Seen seen : List.copyOf(byPath.values())) {
            ContentSource.Item item = current.get(seen.item().path());
            if (item == null || !item.version().equals(seen.item().version())) {
                remove(seen.item().path());
            }
        }
    }

    /** Looks at what is new, and again at each page whose text can come from anywhere. */
    void complete(
            Collection<ContentSource.Item> items,
            Function<ContentSource.Item, Optional<Visible>> look,
            BooleanSupplier overtaken)
            throws IOException {
        int done = 0;
        for (ContentSource.Item item : items) {
            if (item.texts() == null || !byPath.containsKey(item.path())) {
                put(item, look.apply(item));
                if (++done % BATCH == 0) {
                    searchers.maybeRefreshBlocking();
                    if (overtaken.getAsBoolean()) {
                        return;
                    }
                }
            }
        }
        searchers.maybeRefreshBlocking();
    }

    private void put(ContentSource.Item item, Optional<Visible> visible) throws IOException {
        remove(item.path());
        long id = visible.isPresent() ? ++lastId : 0;
        byPath.put(item.path(), new Seen(id, item));
        if (visible.isPresent()) {
            writer.addDocument(List.of(
                    new LongField(ID, id, Field.Store.NO),
                    new StringField(GROUP, item.group(), Field.Store.NO),
                    new TextField(TITLE, visible.get().title(), Field.Store.YES),
                    new TextField(DESCRIPTION, visible.get().description(), Field.Store.YES),
                    new TextField(TEXT, visible.get().text(), Field.Store.YES)));
            byId.put(id, item);
        }
    }

    private void remove(String path) throws IOException {
        Seen old = byPath.remove(path);
        if (old != null && byId.remove(old.id()) != null) {
            writer.deleteDocuments(LongField.newExactQuery(ID, old.id()));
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

    <T> T search(IOFunction<IndexSearcher, T> work) {
        try {
            IndexSearcher searcher = searchers.acquire();
            try {
                return work.apply(searcher);
            } finally {
                searchers.release(searcher);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
