package io.sunfleet.io.internal.source;

/** Bounds on input, far above real use, so that a damaged file is refused before it exhausts time or memory. */
public final class InputLimits {
    /** Bytes in a table, after decompression. */
    public static final long TABLE_BYTES = 16L << 30;
    /** Bytes of JSON, after decompression. */
    public static final long JSON_BYTES = 512L << 20;
    /** Bytes that a gzip file may expand to before {@link #EXPANSION} applies. */
    static final long FREE_EXPANSION_BYTES = 64L << 20;
    /** The most that decompression may multiply a size by. Real tables reach about 30. */
    static final int EXPANSION = 500;
    /** Bytes of a stream that are kept, so that it can be read again in another encoding or with other options. */
    static final int KEPT_STREAM_BYTES = 16 << 20;

    /** Characters in a row. */
    public static final int ROW_CHARS = 1 << 20;
    /** Rows above a table's header. */
    public static final int TITLE_ROWS = 200;
    /** Levels of nesting in JSON. */
    public static final int JSON_DEPTH = 64;
    /** Intervals in a time grid. */
    public static final int INTERVALS = 500_000_000;
    /** Values that a table may be spread over before {@link #SPARSENESS} applies. */
    public static final long FREE_GRID_VALUES = 10_000_000;
    /** The most intervals that a grid may have for each row read. More means that a stamp is far astray. */
    public static final int SPARSENESS = 100;

    private InputLimits() {}
}
