package io.sunfleet.io.internal.table;

import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers what each text in a column stands for, and finds it again without making a string for every row. */
public final class CellLookup<T> {
    private final Function<String, T> meaning;
    private final Map<CharBuffer, T> known = new HashMap<>();
    private char[] lastText = {};
    private int lastLength;
    private @Nullable T last;
    private CharBuffer view = CharBuffer.allocate(0);

    /** Takes the function that says what a text stands for, which is called once for each distinct text. */
    public CellLookup(Function<String, T> meaning) {
        this.meaning = meaning;
    }

    /** Returns what the cell at an index of a row stands for. */
    public T get(CsvRow cells, int column) {
        int start = cells.start(column);
        int end = cells.end(column);
        // Most tables keep the rows of one place together.
        if (last == null || !Arrays.equals(lastText, 0, lastLength, cells.chars(), start, end)) {
            last = find(cells, column);
            lastLength = end - start;
            lastText = lastText.length < lastLength ? new char[lastLength] : lastText;
            System.arraycopy(cells.chars(), start, lastText, 0, lastLength);
        }
        return last;
    }

    private T find(CsvRow cells, int column) {
        if (view.array() != cells.chars()) {
            view = CharBuffer.wrap(cells.chars());
        }
        T found = known.get(view.limit(cells.end(column)).position(cells.start(column)));
        if (found == null) {
            String text = cells.text(column);
            found = meaning.apply(text);
            known.put(CharBuffer.wrap(text.toCharArray()), found);
        }
        return found;
    }
}
