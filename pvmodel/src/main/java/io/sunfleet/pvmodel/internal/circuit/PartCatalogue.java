package io.sunfleet.pvmodel.internal.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the kinds of part from zero, in the order in which they are first met. Equal counts are one kind. */
final class PartCatalogue {
    private final Map<PartCounts, Integer> numbers = new HashMap<>();
    private final List<PartCounts> kinds = new ArrayList<>();

    /** Returns the number of the kind that has these counts. They are copied, so the caller may reuse them. */
    int kindOf(PartCounts counts) {
        Integer known = numbers.get(counts);
        if (known != null) {
            return known;
        }
        PartCounts copy = new PartCounts(counts);
        numbers.put(copy, kinds.size());
        kinds.add(copy);
        return kinds.size() - 1;
    }

    /** Returns what a kind is made of, for reading only. */
    PartCounts parts(int kind) {
        return kinds.get(kind);
    }

    int size() {
        return kinds.size();
    }
}
