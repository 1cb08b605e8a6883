package io.sunfleet.io.internal.grid;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.source.BinaryLimits;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.FileSignature;
import io.sunfleet.io.internal.source.OptionalLibrary;
import io.sunfleet.io.internal.source.ScratchFiles;
import io.sunfleet.io.internal.source.ZipArchives;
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

/** The open files of a data set, and the fields found in them. */
public final class GridFiles implements Closeable {
    private static final Pattern MEMBERS = Pattern.compile("(?s).*\\.(nc4?|cdf|netcdf)");
    private static final String HDF5 = "\u0089HDF";

    private final ScratchFiles scratch = new ScratchFiles();
    private final List<FileChannel> channels = new ArrayList<>();
    private final Map<CfMeaning, List<CfField>> fields = new EnumMap<>(CfMeaning.class);
    private final Set<String> names = new TreeSet<>();

    /** Returns whether a file begins as NetCDF does, or is a zip archive with a NetCDF file in it. */
    public static boolean recognises(Path file) {
        return isNetCdf(FileSignature.of(file)) || ZipArchives.holds(file, MEMBERS);
    }

    private static boolean isNetCdf(String signature) {
        return signature.matches("CDF[\\x01\\x02\\x05]") || signature.equals(HDF5);
    }

    /** Opens a file, or each NetCDF member of an archive, and finds its weather variables. */
    void add(Path file) {
        try {
            for (Path content : ZipArchives.isZip(file)
                    ? ZipArchives.unpack(file, MEMBERS, BinaryLimits.ARCHIVE_BYTES, scratch)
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
        String signature = FileSignature.of(content);
        if (!isNetCdf(signature)) {
            throw new FileFault(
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
        byName.keySet().forEach(name -> names.add(FileFault.quote(name)));
        for (CfMeaning meaning : CfMeaning.values()) {
            meaning.find(variables)
                    .ifPresent(data -> fields.computeIfAbsent(meaning, unused -> new ArrayList<>())
                            .add(CfField.of(data, meaning, byName)));
        }
    }

    /**
     * Joins the fields into a layer for each meaning, of which there is at least one. A refusal names the given file.
     */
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
            throw new FileFault(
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
        fields.forEach((meaning, parts) -> layers.put(meaning, GridLayer.join(parts)));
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
