package io.sunfleet.io;

/** Bounds on input, far above real use, so that a damaged file is refused before it exhausts time or memory. */
final class InputLimits {
    /** Bytes in a table, after decompression. */
    static final long TABLE_BYTES = 16L << 30;
    /** Bytes of JSON, after decompression. */
    static final long JSON_BYTES = 512L << 20;
    /** Bytes that a gzip file may expand to before {@link #EXPANSION} applies. */
    static final long FREE_EXPANSION_BYTES = 64L << 20;
    /** Decompressed over compressed size. Real tables reach about 30. */
    static final int EXPANSION = 500;
    /** Characters in a row. */
    static final int ROW_CHARS = 1 << 20;
    /** Rows above a table's header. */
    static final int TITLE_ROWS = 200;
    /** Levels of nesting in JSON. */
    static final int JSON_DEPTH = 64;
    /** Intervals in a time grid. */
    static final int INTERVALS = 500_000_000;
    /** Values that a table may be spread over before {@link #SPARSENESS} applies. */
    static final long FREE_GRID_VALUES = 10_000_000;
    /** Intervals for each row. */
    static final int SPARSENESS = 100;

    private InputLimits() {}
}
