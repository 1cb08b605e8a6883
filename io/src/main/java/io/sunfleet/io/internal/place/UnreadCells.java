package io.sunfleet.io.internal.place;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Gathers the rows in which a column could not be used, for one note at the end. Not thread-safe. */
final class UnreadCells {
    private final Table table;
    private final Supplier<String> rowId;
    private final Map<String, List<String>> idsByColumn = new LinkedHashMap<>();
    private final Map<String, FileFault> firstFaults = new HashMap<>();

    UnreadCells(Table table, Supplier<String> rowId) {
        this.table = table;
        this.rowId = rowId;
    }

    /**
     * Returns what the current row's cells make. If they cannot be used it is nothing, unless the fault passes a test.
     */
    <T> Optional<T> attempt(Predicate<FileFault> strict, Supplier<Optional<T>> read) {
        try {
            return read.get();
        } catch (FileFault e) {
            if (strict.test(e)) {
                throw e;
            }
            idsByColumn.computeIfAbsent(e.column(), unused -> new ArrayList<>()).add(rowId.get());
            firstFaults.putIfAbsent(e.column(), e);
            return Optional.empty();
        }
    }

    void note() {
        idsByColumn.forEach((column, ids) -> {
            FileFault first = requireNonNull(firstFaults.get(column));
            table.settings()
                    .note(table.file() + ": the column " + column + " was not read for " + Text.some(ids)
                            + (ids.size() > 1 ? "; in the first, " : ": ") + first.problem() + ". " + first.remedy()
                            + ".");
        });
    }
}
