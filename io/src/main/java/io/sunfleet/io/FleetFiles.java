package io.sunfleet.io;

import io.sunfleet.core.Energy;
import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.fleet.CellEstimate;
import io.sunfleet.fleet.FleetCell;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.PredictionBand;
import io.sunfleet.fleet.Validation;
import io.sunfleet.geometry.Region;
import io.sunfleet.io.internal.output.CsvOutput;
import io.sunfleet.io.internal.output.GeoJsonOutput;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the results of a fleet estimate. Each file is written whole or not at all. */
public final class FleetFiles {
    private FleetFiles() {}

    /** Writes the table {@code time_end_utc,power_mw}, with a blank in a gap. */
    public static void writeTotal(FleetEstimate estimate, Path file) {
        writeTotal(estimate, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeTotal(FleetEstimate estimate, OutputStream stream) {
        writeTotal(estimate, Destination.of(stream));
    }

    private static void writeTotal(FleetEstimate estimate, Destination target) {
        PowerFiles.write(target, Map.of("power_mw", estimate.total()));
    }

    /** Writes a table with {@code time_end_utc} and a column of MW for each cell, headed {@code cell_N_mw}. */
    public static void writeCellPower(FleetEstimate estimate, Path file) {
        writeCellPower(estimate, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeCellPower(FleetEstimate estimate, OutputStream stream) {
        writeCellPower(estimate, Destination.of(stream));
    }

    private static void writeCellPower(FleetEstimate estimate, Destination target) {
        Map<String, Series> columns = new LinkedHashMap<>();
        estimate.cells().forEach(cell -> columns.put("cell_" + cell.cell().number() + "_mw", cell.power()));
        PowerFiles.write(target, columns);
    }

    /** Writes a table with {@code time_end_utc} and a column of MW for each site, headed {@code ID_mw}. */
    public static void writeSitePower(FleetEstimate estimate, Path file) {
        writeSitePower(estimate, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeSitePower(FleetEstimate estimate, OutputStream stream) {
        writeSitePower(estimate, Destination.of(stream));
    }

    private static void writeSitePower(FleetEstimate estimate, Destination target) {
        Map<String, Series> columns = new LinkedHashMap<>();
        estimate.sites().forEach(site -> columns.put(site.site().id() + "_mw", site.power()));
        PowerFiles.write(target, columns);
    }

    /** Writes the table {@code time_end_utc,p10_mw,p50_mw,p90_mw}. */
    public static void writeBand(PredictionBand band, Path file) {
        writeBand(band, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeBand(PredictionBand band, OutputStream stream) {
        writeBand(band, Destination.of(stream));
    }

    private static void writeBand(PredictionBand band, Destination target) {
        PowerFiles.write(
                target, new TreeMap<>(Map.of("p10_mw", band.p10(), "p50_mw", band.p50(), "p90_mw", band.p90())));
    }

    /** Writes a row of errors for each month in UTC, and a last one, {@code all}, for the whole period. */
    public static void writeValidation(Validation validation, Path file) {
        writeValidation(validation, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeValidation(Validation validation, OutputStream stream) {
        writeValidation(validation, Destination.of(stream));
    }

    private static void writeValidation(Validation validation, Destination target) {
        Map<Object, ErrorMetrics> periods = new LinkedHashMap<>(validation.byMonth(ZoneOffset.UTC));
        periods.put("all", validation.overall());
        List<String> headings = List.of(
                "period", "intervals", "rmse_mw", "nrmse_kw_kwp", "mae_mw", "bias_mw", "relative_bias", "r_squared");
        CsvOutput.write(
                target,
                headings,
                csv -> periods.forEach((period, errors) -> csv.text(period.toString())
                        .number(errors.count())
                        .number(errors.rmse())
                        .number(errors.nRmse())
                        .number(errors.mae())
                        .number(errors.bias())
                        .number(errors.relativeBias())
                        .number(errors.rSquared())
                        .endRow()));
    }

    /** Writes a GeoJSON feature for each cell, with its ids, capacity, area, place, energy and coverage. */
    public static void writeCells(FleetEstimate estimate, Path file) {
        writeCells(estimate, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeCells(FleetEstimate estimate, OutputStream stream) {
        writeCells(estimate, Destination.of(stream));
    }

    private static void writeCells(FleetEstimate estimate, Destination target) {
        GeoJsonOutput.write(target, json -> {
            for (CellEstimate result : estimate.cells()) {
                FleetCell cell = result.cell();
                Energy energy = result.energy();
                Map<String, Object> properties = new LinkedHashMap<>();
                properties.put("number", cell.number());
                properties.put("name", cell.name());
                properties.put("ids", cell.ids());
                properties.put("capacity_mw", cell.capacityMw());
                properties.put("area_km2", cell.areaKm2());
                properties.put("latitude", cell.location().latitude());
                properties.put("longitude", cell.location().longitude());
                properties.put("energy_mwh", energy.mwh());
                properties.put("curtailed_mwh", result.curtailedEnergy().mwh());
                properties.put("coverage", energy.coverage());
                json.feature(cell.shape().map(Region::polygons).orElse(List.of()), properties);
            }
        });
    }
}
