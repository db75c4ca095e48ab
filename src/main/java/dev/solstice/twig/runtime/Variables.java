package dev.solstice.twig.runtime;

import dev.solstice.value.Budget;
import dev.solstice.value.Cell;
import dev.solstice.value.PhpArray;
import dev.solstice.value.ValueHolder;
import io.pebbletemplates.pebble.template.ScopeChain;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Twig's scoping. Twig copies all variables wherever a scope begins; a chain of scopes behaves the same without copying. */
public final class Variables extends ScopeChain implements ValueHolder {
    public enum Scoping {
        /** Assignments to outer variables last; new variables do not. */
        LOOP,
        /** Outer variables can be read, but no assignment gets out. */
        ISOLATED,
        /** Only globals can be read. */
        SEALED
    }

    private static final class Level {
        final @Nullable Level outer;
        final Scoping scoping;
        final PhpArray initial;
        /** A variable that text has been appended to is a {@link Cell}. */
        final Map<String, @Nullable Object> assigned = new LinkedHashMap<>();

        Level(@Nullable Level outer, Scoping scoping, PhpArray initial) {
            this.outer = outer;
            this.scoping = scoping;
            this.initial = initial;
        }

        boolean has(String name) {
            return assigned.containsKey(name) || initial.containsKey(name);
        }

        @Nullable Level visibleOuter() {
            return scoping == Scoping.SEALED ? null : outer;
        }
    }

    private static final Object UNASSIGNED = new Object();

    private final PhpArray globals;
    private final Budget budget;
    private Level current = new Level(null, Scoping.SEALED, PhpArray.EMPTY);

    Variables(PhpArray globals, Budget budget) {
        this.budget = budget;
        this.globals = globals;
    }

    /** Runs something in a new scope that starts with these variables. */
    public void within(Scoping scoping, PhpArray initial, Runnable action) {
        Level outer = current;
        current = new Level(outer, scoping, initial);
        try {
            action.run();
        } finally {
            current = outer;
        }
    }

    /** Evaluates an expression with these variables added. */
    public @Nullable Object evaluateWith(PhpArray added, Expr expression, Frame frame) {
        Level outer = current;
        current = new Level(outer, Scoping.ISOLATED, added);
        try {
            return expression.evaluate(frame);
        } finally {
            current = outer;
        }
    }

    @Override
    public @Nullable Object get(String name) {
        for (Level level = current; level != null; level = level.visibleOuter()) {
            Object value = level.assigned.getOrDefault(name, UNASSIGNED);
            if (value != UNASSIGNED) {
                return unwrap(value);
            }
            value = level.initial.get(name);
            if (value != null || level.initial.containsKey(name)) {
                return value;
            }
        }
        return globals.get(name);
    }

    @Override
    public boolean containsKey(String name) {
        return levelOf(name) != null || globals.containsKey(name);
    }

    /** Defines a variable in the innermost scope, hiding any outer one. */
    @Override
    public void put(String name, @Nullable Object value) {
        current.assigned.put(name, value);
    }

    /** Twig's {@code set}. */
    @Override
    public void set(String name, @Nullable Object value) {
        levelToAssign(name).assigned.put(name, value);
    }

    /** Does what {@code set name = name ~ more} does, without copying the text that the variable has already. */
    public void append(String name, String more) {
        Map<String, @Nullable Object> assigned = levelToAssign(name).assigned;
        Cell text = assigned.get(name) instanceof Cell started ? started : new Cell(budget, get(name));
        assigned.put(name, text);
        text.append(more);
    }

    private Level levelToAssign(String name) {
        Level target = current;
        if (containsKey(name)) {
            while (target.scoping == Scoping.LOOP && !target.has(name) && target.outer != null) {
                target = target.outer;
            }
        }
        return target;
    }

    /** All visible variables as they are now. */
    public PhpArray snapshot() {
        Deque<Level> outermostFirst = new ArrayDeque<>();
        for (Level level = current; level != null; level = level.visibleOuter()) {
            outermostFirst.push(level);
        }
        PhpArray.Builder all = PhpArray.builder();
        for (Level level : outermostFirst) {
            all.putAll(level.initial);
            level.assigned.forEach((name, value) -> all.put(name, unwrap(value)));
        }
        for (PhpArray.Entry global : globals) {
            if (levelOf(global.key().toString()) == null) {
                all.put(global.key(), global.value());
            }
        }
        return all.build();
    }

    private static @Nullable Object unwrap(@Nullable Object assigned) {
        return assigned instanceof Cell text ? text.get() : assigned;
    }

    private @Nullable Level levelOf(String name) {
        Level level = current;
        while (level != null && !level.has(name)) {
            level = level.visibleOuter();
        }
        return level;
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(globals);
        for (Level level = current; level != null; level = level.outer) {
            visitor.accept(level.initial);
            level.assigned.values().forEach(visitor);
        }
    }
}
