package io.sunfleet.io;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.Weather;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Reads ERA5 and other grids of latitude and longitude that follow the CF conventions. A file may be NetCDF-3,
 * NetCDF-4 or a zip archive of them. NetCDF-4 needs the optional library {@code io.jhdf:jhdf}.
 */
public final class NetCdfFiles {
    private static final Pattern MEMBERS = Pattern.compile("(?s).*\\.(nc4?|cdf|netcdf)");
    private static final String HDF5 = "\u0089HDF";

    private NetCdfFiles() {}

    /** Returns whether a file begins as NetCDF does, or is a zip archive with a NetCDF file in it. */
    static boolean recognises(Path file) {
        return isNetCdf(ScratchFiles.signature(file)) || ScratchFiles.zipHolds(file, MEMBERS);
    }

    /** Reads every grid point and interval of a file. */
    public static Weather read(Path file) {
        return read(List.of(Checks.given("file", file)), GridWindow.all());
    }

    /** Reads a window of some files that share their points and hold different variables, periods or both. */
    public static Weather read(List<Path> files, GridWindow window) {
        try (WeatherGrid grid = open(files)) {
            return grid.read(window);
        }
    }

    /** Opens some files as one data set, reading only their axes. Where periods overlap, the earlier file is used. */
    public static WeatherGrid open(List<Path> files) {
        Checks.atLeast("the number of files", Checks.given("files", files).size(), 1);
        DataSet dataSet = new DataSet();
        try {
            files.forEach(dataSet::add);
            return new WeatherGrid(dataSet.layers(files.get(0)), dataSet);
        } catch (RuntimeException e) {
            try {
                dataSet.close();
            } catch (IOException suppressed) {
                e.addSuppressed(suppressed);
            }
            throw e;
        }
    }

    private static boolean isNetCdf(String signature) {
        return signature.matches("CDF[\\x01\\x02\\x05]") || signature.equals(HDF5);
    }

    /** The open files of a data set, and the fields found in them. */
    private static final class DataSet implements Closeable {
        private final ScratchFiles scratch = new ScratchFiles();
        private final List<FileChannel> channels = new ArrayList<>();
        private final Map<CfMeaning, List<CfField>> fields = new EnumMap<>(CfMeaning.class);
        private final Set<String> names = new TreeSet<>();

        void add(Path file) {
            try {
                for (Path content : ScratchFiles.isZip(file)
                        ? scratch.unpack(file, MEMBERS, BinaryLimits.ARCHIVE_BYTES)
                                .values()
                        : List.of(file)) {
                    addFields(variables(file, content));
                }
            } catch (IOException e) {
                throw new SunfleetException("cannot read " + file + ": " + Text.reason(e), e);
            }
        }

        private List<NetCdfVariable> variables(Path file, Path content) throws IOException {
            FileChannel channel = FileChannel.open(content);
            channels.add(channel);
            String signature = ScratchFiles.signature(content);
            if (!isNetCdf(signature)) {
                throw new FileFormatException(
                        file,
                        signature.equals("GRIB") ? "it is GRIB, not NetCDF" : "it is not NetCDF",
                        "Download it as NetCDF");
            }
            if (!signature.equals(HDF5)) {
                return ClassicNetCdf.variables(file, channel);
            }
            OptionalLibrary.JHDF.requireFor(file);
            return Hdf5NetCdf.variables(file, channel);
        }

        private void addFields(List<NetCdfVariable> variables) {
            Map<String, NetCdfVariable> byName = new HashMap<>();
            variables.forEach(variable -> byName.put(variable.name(), variable));
            byName.keySet().forEach(name -> names.add(FileFormatException.quote(name)));
            for (CfMeaning meaning : CfMeaning.values()) {
                meaning.find(variables)
                        .ifPresent(data -> fields.computeIfAbsent(meaning, unused -> new ArrayList<>())
                                .add(new CfField(data, meaning, byName)));
            }
        }

        Map<CfMeaning, GridLayer> layers(Path file) {
            if (!fields.containsKey(CfMeaning.GLOBAL)) {
                fields.remove(CfMeaning.DIRECT_HORIZONTAL);
            }
            if (!fields.keySet().containsAll(List.of(CfMeaning.EASTWARD_WIND, CfMeaning.NORTHWARD_WIND))) {
                fields.remove(CfMeaning.EASTWARD_WIND);
                fields.remove(CfMeaning.NORTHWARD_WIND);
            }
            List<CfField> all = fields.values().stream().flatMap(List::stream).toList();
            if (all.isEmpty()) {
                throw new FileFormatException(
                        file,
                        "it has no global irradiance, air temperature or wind"
                                + (names.isEmpty() ? "" : " among " + Text.some(names)),
                        "Download ssrd, t2m, u10 and v10, or give the variables their CF standard names");
            }
            for (CfField field : all) {
                if (!field.axes().sameAs(all.get(0).axes())) {
                    throw field.data()
                            .refuse(
                                    "has " + field.axes() + ", but "
                                            + all.get(0).data().name() + " has "
                                            + all.get(0).axes(),
                                    "Download all files for one area and resolution");
                }
            }
            Map<CfMeaning, GridLayer> layers = new EnumMap<>(CfMeaning.class);
            fields.forEach((meaning, parts) -> layers.put(meaning, new GridLayer(parts)));
            return layers;
        }

        @Override
        public void close() throws IOException {
            try (scratch) {
                for (FileChannel channel : channels) {
                    channel.close();
                }
            }
        }
    }
}
