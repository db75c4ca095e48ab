package dev.solstice.value;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list whose changed copies share most of their memory with it. It is a B-tree that counts its elements,
 * so reading, replacing, inserting and removing at any index take logarithmic time.
 *
 * <p>A node is dropped once it is empty, and never merged with a neighbour. The tree only grows taller when a full
 * node splits, so it stays shallow all the same.
 */
final class PersistentList<T extends @Nullable Object> {
    private static final int MAX_WIDTH = 32;
    private static final PersistentList<?> EMPTY = new PersistentList<>(new Object[0], null);

    /** The elements of a leaf, or the children of a branch. */
    private final @Nullable Object[] items;

    /** For each child of a branch, the index that follows its last element. Null in a leaf. */
    private final int @Nullable [] ends;

    private PersistentList(@Nullable Object[] items, int @Nullable [] ends) {
        this.items = items;
        this.ends = ends;
    }

    static <T extends @Nullable Object> PersistentList<T> copyOf(List<T> elements) {
        if (elements.size() <= MAX_WIDTH) {
            return new PersistentList<>(elements.toArray(), null);
        }
        int perChild = MAX_WIDTH;
        while (elements.size() > (long) perChild * MAX_WIDTH) {
            perChild *= MAX_WIDTH;
        }
        Object[] children = new Object[(elements.size() + perChild - 1) / perChild];
        for (int i = 0; i < children.length; i++) {
            children[i] = copyOf(elements.subList(i * perChild, Math.min(elements.size(), (i + 1) * perChild)));
        }
        return branch(children);
    }

    private static <T extends @Nullable Object> PersistentList<T> branch(@Nullable Object... children) {
        int[] ends = new int[children.length];
        int end = 0;
        for (int i = 0; i < children.length; i++) {
            end += ((PersistentList<?>) requireNonNull(children[i])).size();
            ends[i] = end;
        }
        return new PersistentList<>(children, ends);
    }

    int size() {
        return ends == null ? items.length : ends[ends.length - 1];
    }

    T get(int index) {
        if (ends == null) {
            return element(index);
        }
        int slot = slotOf(index);
        return child(slot).get(index - startOf(slot));
    }

    /**
     * Searches a sorted list, with the result of {@link Arrays#binarySearch}.
     *
     * @param order tells whether an element is before (negative) or after (positive) the one that is wanted
     */
    int search(ToIntFunction<T> order) {
        int low = 0;
        int high = items.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int comparison = order.applyAsInt(firstOf(middle));
            if (comparison == 0) {
                return startOf(middle);
            }
            if (comparison < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        if (ends == null || high < 0) {
            return -low - 1;
        }
        int inChild = child(high).search(order);
        return inChild < 0 ? inChild - startOf(high) : inChild + startOf(high);
    }

    PersistentList<T> set(int index, @Nullable T element) {
        @Nullable Object[] changed = items.clone();
        if (ends == null) {
            changed[index] = element;
        } else {
            int slot = slotOf(index);
            changed[slot] = child(slot).set(index - startOf(slot), element);
        }
        return new PersistentList<>(changed, ends);
    }

    PersistentList<T> insert(int index, @Nullable T element) {
        PersistentList<T> grown = insertWithoutSplitting(index, element);
        return grown.items.length > MAX_WIDTH ? branch(grown.halves()) : grown;
    }

    /** The node that is returned can be one item too wide, and its parent then splits it. */
    private PersistentList<T> insertWithoutSplitting(int index, @Nullable T element) {
        if (ends == null) {
            return new PersistentList<>(splice(index, 0, element), null);
        }
        int slot = Math.min(slotOf(index), items.length - 1);
        PersistentList<T> grown = child(slot).insertWithoutSplitting(index - startOf(slot), element);
        return grown.items.length > MAX_WIDTH ? branch(splice(slot, 1, grown.halves())) : withChild(slot, grown);
    }

    @SuppressWarnings("unchecked") // The empty list has no element of any type.
    PersistentList<T> remove(int index) {
        if (size() == 1) {
            return (PersistentList<T>) EMPTY;
        }
        if (ends == null) {
            return new PersistentList<>(splice(index, 1), null);
        }
        int slot = slotOf(index);
        PersistentList<T> shrunk = child(slot).remove(index - startOf(slot));
        return shrunk.size() == 0 ? branch(splice(slot, 1)) : withChild(slot, shrunk);
    }

    /** Visits the elements, but skips those in a node that {@code isNew} refuses because another list shares it. */
    void forEachUnshared(Predicate<Object> isNew, Consumer<T> visitor) {
        if (!isNew.test(this)) {
            return;
        }
        for (int slot = 0; slot < items.length; slot++) {
            if (ends == null) {
                visitor.accept(element(slot));
            } else {
                child(slot).forEachUnshared(isNew, visitor);
            }
        }
    }

    private PersistentList<T> withChild(int slot, PersistentList<T> child) {
        int growth = child.size() - child(slot).size();
        int[] movedEnds = requireNonNull(ends).clone();
        for (int i = slot; i < movedEnds.length; i++) {
            movedEnds[i] += growth;
        }
        @Nullable Object[] children = items.clone();
        children[slot] = child;
        return new PersistentList<>(children, movedEnds);
    }

    private Object[] halves() {
        return new Object[] {part(0, items.length / 2), part(items.length / 2, items.length)};
    }

    private PersistentList<T> part(int from, int to) {
        @Nullable Object[] part = Arrays.copyOfRange(items, from, to);
        return ends == null ? new PersistentList<>(part, null) : branch(part);
    }

    /** A copy of the items in which {@code removed} of them, from {@code slot} on, are replaced. */
    private @Nullable Object[] splice(int slot, int removed, @Nullable Object... added) {
        @Nullable Object[] spliced = Arrays.copyOf(items, items.length - removed + added.length);
        System.arraycopy(added, 0, spliced, slot, added.length);
        System.arraycopy(items, slot + removed, spliced, slot + added.length, items.length - slot - removed);
        return spliced;
    }

    /** The slot of the child that has the element at an index. */
    private int slotOf(int index) {
        int found = Arrays.binarySearch(requireNonNull(ends), index);
        return found < 0 ? -found - 1 : found + 1;
    }

    private int startOf(int slot) {
        if (ends == null) {
            return slot;
        }
        return slot == 0 ? 0 : ends[slot - 1];
    }

    private T firstOf(int slot) {
        return ends == null ? element(slot) : child(slot).firstOf(0);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // The items of a leaf are its elements, which T may allow to be null.
    private T element(int slot) {
        return (T) items[slot];
    }

    @SuppressWarnings("unchecked") // The items of a branch are its children.
    private PersistentList<T> child(int slot) {
        return (PersistentList<T>) requireNonNull(items[slot]);
    }
}
