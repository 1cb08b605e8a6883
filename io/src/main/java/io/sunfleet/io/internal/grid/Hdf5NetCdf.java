package io.sunfleet.io.internal.grid;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.sunfleet.core.SunfleetException;
import io.sunfleet.io.internal.grid.NetCdfVariable.Dimension;
import io.sunfleet.io.internal.source.BinaryLimits;
import io.sunfleet.io.internal.source.FileFault;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the root group of a NetCDF-4 file, which is HDF5. The only class that touches jHDF. */
final class Hdf5NetCdf {
    private static final String BARE_DIMENSION = "This is a netCDF dimension but not a netCDF variable";

    private final Path file;
    private final FileChannel channel;
    private final Map<Long, String> namesByAddress = new HashMap<>();

    private Hdf5NetCdf(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    private interface Call<T> {
        T run() throws IOException;
    }

    /** Returns the numeric variables. They hold nothing open but the channel. */
    static List<NetCdfVariable> variables(Path file, FileChannel channel) throws IOException {
        Hdf5NetCdf reader = new Hdf5NetCdf(file, channel);
        return reader.guarded(reader::variables);
    }

    private List<NetCdfVariable> variables() {
        List<Dataset> datasets = new HdfFile(channel)
                .getChildren().values().stream()
                        .filter(node -> !node.isLink() && node instanceof Dataset)
                        .map(Dataset.class::cast)
                        .sorted(Comparator.comparing(Dataset::getName))
                        .toList();
        datasets.forEach(dataset -> namesByAddress.put(dataset.getAddress(), dataset.getName()));
        return datasets.stream()
                .flatMap(dataset -> type(dataset).map(type -> variable(dataset, type)).stream())
                .filter(variable -> !variable.text("NAME").startsWith(BARE_DIMENSION))
                .toList();
    }

    private NetCdfVariable variable(Dataset dataset, StoredNumber type) {
        Map<String, Object> attributes = new HashMap<>();
        dataset.getAttributes()
                .forEach((name, attribute) -> value(attribute).ifPresent(value -> attributes.put(name, value)));
        int[] shape = dataset.getDimensions();
        Attribute scales = dataset.getAttribute("DIMENSION_LIST");
        List<Dimension> dimensions = new ArrayList<>();
        for (int d = 0; d < shape.length; d++) {
            String name = scales == null
                    ? dataset.getName()
                    : namesByAddress.getOrDefault(Array.getLong(Array.get(scales.getData(), d), 0), "");
            dimensions.add(new Dimension(name, shape[d]));
        }
        return new NetCdfVariable(
                file,
                dataset.getName(),
                dimensions,
                type,
                attributes,
                (origin, count) -> guarded(() -> read(dataset, type, origin, count)));
    }

    private static Optional<Object> value(Attribute attribute) {
        if (attribute.isEmpty() || attribute.getName().endsWith("_LIST")) {
            return Optional.empty();
        }
        Object data = attribute.getData();
        List<Object> items = data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(i -> Array.get(data, i))
                        .toList()
                : List.of(data);
        return items.stream().allMatch(Number.class::isInstance)
                ? Optional.of(items.stream()
                        .mapToDouble(item -> ((Number) item).doubleValue())
                        .toArray())
                : Optional.of(items.get(0).toString());
    }

    private static Optional<StoredNumber> type(Dataset dataset) {
        int bytes = dataset.getDataType().getSize();
        if (dataset.getDataType() instanceof FixedPoint whole) {
            return Optional.ofNullable(
                    switch (bytes) {
                        case 1 -> whole.isSigned() ? StoredNumber.BYTE : StoredNumber.UNSIGNED_BYTE;
                        case 2 -> whole.isSigned() ? StoredNumber.SHORT : StoredNumber.UNSIGNED_SHORT;
                        case 4 -> whole.isSigned() ? StoredNumber.INT : StoredNumber.UNSIGNED_INT;
                        case 8 -> StoredNumber.LONG;
                        default -> null;
                    });
        }
        return Stream.of(StoredNumber.FLOAT, StoredNumber.DOUBLE)
                .filter(type -> dataset.getDataType() instanceof FloatingPoint && type.bytes() == bytes)
                .findFirst();
    }

    private double[] read(Dataset dataset, StoredNumber type, int[] origin, int[] count) throws IOException {
        if (!channel.isOpen()) {
            throw new ClosedChannelException();
        }
        ByteOrder order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
        double[] values = new double[Math.toIntExact(StoredArray.size(count))];
        Arrays.fill(values, Double.NaN);
        if (dataset instanceof ChunkedDataset chunked) {
            readChunks(chunked, type, origin, count, values);
        } else if (!dataset.isEmpty()) {
            StoredArray.Bytes bytes = dataset instanceof ContiguousDataset contiguous
                    ? StoredArray.Bytes.of(channel, contiguous.getDataAddress(), order)
                    : StoredArray.Bytes.of(((DatasetBase) dataset).getDataBuffer(), order);
            new StoredArray(bytes, type, StoredArray.strides(dataset.getDimensions(), type.bytes()))
                    .copy(origin, count, values, 0, StoredArray.strides(count, 1));
        }
        return values;
    }

    /** Copies chunk by chunk, so that one that was never written stays a gap and does not become zero. */
    private void readChunks(ChunkedDataset dataset, StoredNumber type, int[] origin, int[] count, double[] values)
            throws IOException {
        int[] shape = dataset.getChunkDimensions();
        if (StoredArray.size(shape) > BinaryLimits.CHUNK_BYTES / type.bytes()) {
            throw new FileFault(
                    file,
                    "a chunk of " + dataset.getName() + " is larger than " + (BinaryLimits.CHUNK_BYTES >> 20) + " MiB",
                    "Give it smaller chunks with nccopy -c");
        }
        int rank = origin.length;
        int[] chunks = each(rank, d -> (origin[d] + count[d] - 1) / shape[d] - origin[d] / shape[d] + 1);
        long[] chunkStrides = StoredArray.strides(chunks, 1);
        long[] strides = StoredArray.strides(count, 1);
        ByteOrder order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
        for (long i = StoredArray.size(chunks) - 1; i >= 0; i--) {
            long index = i;
            int[] corner =
                    each(rank, d -> (origin[d] / shape[d] + (int) (index / chunkStrides[d] % chunks[d])) * shape[d]);
            Optional<ByteBuffer> chunk = chunk(dataset, corner);
            if (chunk.isPresent()) {
                int[] from = each(rank, d -> Math.max(origin[d], corner[d]));
                new StoredArray(
                                StoredArray.Bytes.of(chunk.get(), order),
                                type,
                                StoredArray.strides(shape, type.bytes()))
                        .copy(
                                each(rank, d -> from[d] - corner[d]),
                                each(rank, d -> Math.min(origin[d] + count[d], corner[d] + shape[d]) - from[d]),
                                values,
                                StoredArray.offset(each(rank, d -> from[d] - origin[d]), strides),
                                strides);
            }
        }
    }

    private static Optional<ByteBuffer> chunk(ChunkedDataset dataset, int[] corner) {
        try {
            return dataset.isEmpty()
                    ? Optional.empty()
                    : Optional.of(ByteBuffer.wrap(dataset.getDecompressedChunk(corner)));
        } catch (HdfException e) {
            // jHDF tells an absent chunk from a damaged one only by its message.
            if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static int[] each(int rank, IntUnaryOperator value) {
        return IntStream.range(0, rank).map(value).toArray();
    }

    /** jHDF trusts the sizes and links that it reads, so damage can surface as any of these. */
    private <T> T guarded(Call<T> call) throws IOException {
        try {
            return call.run();
        } catch (SunfleetException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | NoClassDefFoundError e) {
            FileFault refusal = new FileFault(
                    file,
                    "its NetCDF-4 content is damaged, too large for the heap or of a kind that cannot be read: "
                            + FileFault.quote(String.valueOf(e.getMessage())),
                    "Get a whole copy of it, or rewrite it with nccopy -d 1");
            refusal.initCause(e);
            throw refusal;
        }
    }
}
