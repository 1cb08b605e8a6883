package io.sunfleet.io.internal.grid;

import java.nio.ByteBuffer;

/** The types in which NetCDF stores numbers. */
enum StoredNumber {
    BYTE(1, Double.NaN),
    UNSIGNED_BYTE(1, Double.NaN),
    SHORT(2, -32_767),
    UNSIGNED_SHORT(2, 65_535),
    INT(4, -2_147_483_647),
    UNSIGNED_INT(4, 4_294_967_295.0),
    LONG(8, -0x1p63),
    FLOAT(4, 0x1.ep122),
    DOUBLE(8, 0x1.ep122);

    private final int bytes;
    private final double defaultFill;

    StoredNumber(int bytes, double defaultFill) {
        this.bytes = bytes;
        this.defaultFill = defaultFill;
    }

    int bytes() {
        return bytes;
    }

    /** Returns what marks a value that was never written, in a variable that names no fill value. */
    double defaultFill() {
        return defaultFill;
    }

    double next(ByteBuffer buffer) {
        return switch (this) {
            case BYTE -> buffer.get();
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(buffer.get());
            case SHORT -> buffer.getShort();
            case UNSIGNED_SHORT -> Short.toUnsignedInt(buffer.getShort());
            case INT -> buffer.getInt();
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(buffer.getInt());
            case LONG -> (double) buffer.getLong();
            case FLOAT -> buffer.getFloat();
            case DOUBLE -> buffer.getDouble();
        };
    }
}
