package io.sunfleet.io.internal.source;

/** Bounds on what binary files and archives may declare, checked before anything of that size is allocated. */
public final class BinaryLimits {
    /** Bytes in the header of a NetCDF-3 file. */
    public static final int HEADER_BYTES = 16 << 20;
    /** Dimensions of one variable. */
    public static final int RANK = 32;
    /** Values along one axis, and intervals that a grid may span. */
    public static final int AXIS_VALUES = 10_000_000;
    /** Bytes in one chunk of a NetCDF-4 variable, after decompression. */
    public static final long CHUNK_BYTES = 256L << 20;
    /** Bytes in one part of a shapefile. */
    public static final long SHAPEFILE_BYTES = 512L << 20;
    /** Bytes in a .prj or .cpg file. */
    public static final long SIDECAR_BYTES = 1 << 20;
    /** Bytes unpacked from a zip archive. */
    public static final long ARCHIVE_BYTES = 64L << 30;
    /** Bytes that the parts of a workbook unpack to. */
    public static final long WORKBOOK_BYTES = 2L << 30;

    /** Entries in a zip archive. */
    static final int ARCHIVE_ENTRIES = 10_000;

    private BinaryLimits() {}
}
