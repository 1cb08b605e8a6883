package io.sunfleet.io.internal.grid;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.stream.IntStream;

/** An array of numbers laid out in bytes with a stride for each dimension, of which any box can be read. */
final class StoredArray {
    private final Bytes bytes;
    private final StoredNumber type;
    private final long[] strides;

    /** Gives runs of bytes by their position. */
    interface Bytes {
        ByteBuffer read(long position, int length) throws IOException;

        /** Returns the bytes of a file from an offset on. */
        static Bytes of(FileChannel channel, long offset, ByteOrder order) {
            return (position, length) -> {
                ByteBuffer buffer = ByteBuffer.allocate(length).order(order);
                while (buffer.hasRemaining()) {
                    if (channel.read(buffer, offset + position + buffer.position()) < 0) {
                        throw new EOFException("it is cut short");
                    }
                }
                return buffer.flip();
            };
        }

        static Bytes of(ByteBuffer whole, ByteOrder order) {
            return (position, length) ->
                    whole.slice(Math.toIntExact(position), length).order(order);
        }
    }

    StoredArray(Bytes bytes, StoredNumber type, long[] strides) {
        this.bytes = bytes;
        this.type = type;
        this.strides = strides;
    }

    /** Returns the strides of an array whose last dimension varies fastest. */
    static long[] strides(int[] shape, int elementSize) {
        long[] strides = new long[shape.length];
        long stride = elementSize;
        for (int d = shape.length - 1; d >= 0; d--) {
            strides[d] = stride;
            stride = Math.multiplyExact(stride, shape[d]);
        }
        return strides;
    }

    static long size(int[] shape) {
        return IntStream.of(shape).asLongStream().reduce(1, Math::multiplyExact);
    }

    static long offset(int[] index, long[] strides) {
        return IntStream.range(0, index.length)
                .mapToLong(d -> index[d] * strides[d])
                .sum();
    }

    double[] read(int[] origin, int[] count) throws IOException {
        double[] values = new double[Math.toIntExact(size(count))];
        copy(origin, count, values, 0, strides(count, 1));
        return values;
    }

    /** Copies a box to a place in a larger array. */
    void copy(int[] origin, int[] count, double[] target, long start, long[] targetStrides) throws IOException {
        int last = count.length - 1;
        int run = last >= 0 && strides[last] == type.bytes() ? count[last] : 1;
        long first = offset(origin, strides);
        long size = size(count);
        for (long done = 0; done < size; done += run) {
            long from = first;
            long to = start;
            long rest = done;
            for (int d = last; d >= 0; d--) {
                from += rest % count[d] * strides[d];
                to += rest % count[d] * targetStrides[d];
                rest /= count[d];
            }
            ByteBuffer buffer = bytes.read(from, run * type.bytes());
            for (int i = 0; i < run; i++) {
                target[(int) to + i] = type.next(buffer);
            }
        }
    }
}
