package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.OperatingPoint;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.SolarModule;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements of a lit array, one for each kind in its census, built when first needed. */
final class ArrayCircuit {
    private final SolarModule module;
    private final PartCensus census;
    private final double temperatureC;
    private final DiodeCell cell;
    private final @Nullable CellChain[] chains;
    private final @Nullable Submodule[] submodules;
    private final @Nullable SeriesString[] series;

    ArrayCircuit(PvArray array, PartCensus census, double temperatureC) {
        this.module = array.module();
        this.census = census;
        this.temperatureC = temperatureC;
        cell = new DiodeCell(array, temperatureC, census.brightestWm2());
        chains = new CellChain[census.chains.size()];
        submodules = new Submodule[census.submodules.size()];
        series = new SeriesString[census.series.size()];
    }

    /**
     * Returns the global maximum of modules or strings in parallel, given how many there are of each kind. In even
     * light it is that of a single diode.
     */
    PowerPeak peak(PartCounts inParallel) {
        double evenLight = inParallel.size() == 1 ? census.evenLightWm2(inParallel.kind(0)) : Double.NaN;
        if (Double.isNaN(evenLight)) {
            return PeakSearch.find(parallel(inParallel), cell.breaksDown());
        }
        OperatingPoint point = module.at(evenLight, temperatureC).maximumPower();
        int modules = census.series.parts(inParallel.kind(0)).count(0)
                / module.layout().submodules();
        return new PowerPeak(modules * point.voltageV(), new double[] {point.currentA()});
    }

    ParallelStrings parallel(PartCounts inParallel) {
        SeriesString[] kinds = new SeriesString[inParallel.size()];
        int[] counts = new int[kinds.length];
        for (int i = 0; i < kinds.length; i++) {
            kinds[i] = series(inParallel.kind(i));
            counts[i] = inParallel.count(i);
        }
        return new ParallelStrings(kinds, counts);
    }

    /** Returns the voltage of each kind of submodule in a series at a voltage, in the order of its counts. */
    double[] submoduleVoltages(int kind, double voltage) {
        PartCounts parts = census.series.parts(kind);
        if (parts.size() == 1) {
            return new double[] {voltage / parts.count(0)};
        }
        SeriesString string = series(kind);
        string.select(voltage);
        string.currentAt(voltage);
        double[] voltages = new double[parts.size()];
        Arrays.setAll(voltages, i -> string.voltageOf(submodule(parts.kind(i)), voltage));
        return voltages;
    }

    Submodule submodule(int kind) {
        Submodule built = submodules[kind];
        if (built == null) {
            PartCounts parts = census.submodules.parts(kind);
            built = parts.size() == 1
                    ? new Submodule(cell, chain(parts.kind(0)), parts.count(0))
                    : new Submodule(cell, chain(parts.kind(0)), chain(parts.kind(1)));
            submodules[kind] = built;
        }
        return built;
    }

    private SeriesString series(int kind) {
        SeriesString built = series[kind];
        if (built == null) {
            PartCounts parts = census.series.parts(kind);
            Submodule[] kinds = new Submodule[parts.size()];
            int[] counts = new int[kinds.length];
            for (int i = 0; i < kinds.length; i++) {
                kinds[i] = submodule(parts.kind(i));
                counts[i] = parts.count(i);
            }
            built = SeriesString.of(cell, kinds, counts);
            series[kind] = built;
        }
        return built;
    }

    private CellChain chain(int kind) {
        CellChain built = chains[kind];
        if (built == null) {
            built = CellChain.of(cell, census.chains.parts(kind));
            chains[kind] = built;
        }
        return built;
    }
}
