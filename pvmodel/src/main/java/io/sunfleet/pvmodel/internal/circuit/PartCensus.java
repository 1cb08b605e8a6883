package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.internal.cell.CellValues;

/**
 * Sorts a lit array into distinct kinds of part, so that each kind is solved once. A kind of chain is known by how many
 * of its cells have each irradiance, and a kind of submodule by how many of its chains are of each kind. A
 * <em>series</em> is a module or a string, and its kind is known by how many of its submodules are of each kind.
 */
final class PartCensus {
    /** Irradiances are rounded to 11 digits, so that rounding noise along a shadow's edge makes no new kinds. */
    private static final long NOISE_BITS = 0xFFFF;

    final PartCatalogue chains = new PartCatalogue();
    final PartCatalogue submodules = new PartCatalogue();
    final PartCatalogue series = new PartCatalogue();
    /** The kind of series that each module is. */
    final int[] modules;
    /** The kind of series that each string is. */
    final int[] strings;

    private final CellWiring wiring;
    private final PartCounts chain = new PartCounts();
    private final PartCounts submodule = new PartCounts();
    private final PartCounts inSeries = new PartCounts();
    private double brightestWm2;

    private PartCensus(PvArray array, CellWiring wiring) {
        this.wiring = wiring;
        modules = new int[array.moduleCount()];
        strings = new int[array.strings()];
    }

    /** Finds the kind of every module and string of an array, from the irradiance of each cell. */
    static PartCensus of(PvArray array, CellWiring wiring, CellValues irradianceWm2) {
        PartCensus census = new PartCensus(array, wiring);
        census.classify(irradianceWm2, array.modulesPerString());
        return census;
    }

    private void classify(CellValues irradianceWm2, int modulesPerString) {
        double lastEvenLight = Double.NaN;
        int lastEvenKind = 0;
        for (int m = 0; m < modules.length; m++) {
            if (!irradianceWm2.isUniform(m)) {
                modules[m] = kindOfModule(irradianceWm2.cells(m));
                continue;
            }
            if (irradianceWm2.mean(m) != lastEvenLight) {
                lastEvenLight = irradianceWm2.mean(m);
                lastEvenKind = kindOfEvenModule(lastEvenLight);
            }
            modules[m] = lastEvenKind;
        }
        for (int s = 0; s < strings.length; s++) {
            strings[s] = kindOfString(s * modulesPerString, (s + 1) * modulesPerString);
        }
    }

    /** Returns one of a chain's distinct irradiances, which are numbered from the darkest to the brightest. */
    static double irradianceWm2(PartCounts chain, int state) {
        return Double.longBitsToDouble(chain.key(state));
    }

    double brightestWm2() {
        return brightestWm2;
    }

    /** Returns the irradiance that all cells of a kind of series share, or NaN if they differ. */
    double evenLightWm2(int kind) {
        PartCounts ofSeries = series.parts(kind);
        PartCounts ofSubmodule = submodules.parts(ofSeries.kind(0));
        PartCounts ofChain = chains.parts(ofSubmodule.kind(0));
        boolean even = ofSeries.size() == 1 && ofSubmodule.size() == 1 && ofChain.size() == 1;
        return even ? irradianceWm2(ofChain, 0) : Double.NaN;
    }

    private int kindOfEvenModule(double irradianceWm2) {
        chain.clear();
        addCells(irradianceWm2, wiring.cellsPerChain);
        submodule.clear();
        submodule.add(chains.kindOf(chain), wiring.chainsPerSubmodule);
        inSeries.clear();
        inSeries.add(submodules.kindOf(submodule), wiring.submodules);
        return series.kindOf(inSeries);
    }

    private int kindOfModule(double[] irradianceWm2) {
        inSeries.clear();
        for (int s = 0; s < wiring.submodules; s++) {
            submodule.clear();
            for (int c = 0; c < wiring.chainsPerSubmodule; c++) {
                submodule.add(
                        kindOfChain(irradianceWm2, (s * wiring.chainsPerSubmodule + c) * wiring.cellsPerChain), 1);
            }
            inSeries.add(submodules.kindOf(submodule), 1);
        }
        return series.kindOf(inSeries);
    }

    private int kindOfChain(double[] irradianceWm2, int from) {
        int[] cells = wiring.cells;
        int to = from + wiring.cellsPerChain;
        chain.clear();
        int runStart = from;
        double run = irradianceWm2[cells[from]];
        for (int i = from + 1; i < to; i++) {
            double value = irradianceWm2[cells[i]];
            if (value != run) {
                addCells(run, i - runStart);
                run = value;
                runStart = i;
            }
        }
        addCells(run, to - runStart);
        return chains.kindOf(chain);
    }

    private void addCells(double irradianceWm2, int count) {
        long bits =
                Double.doubleToRawLongBits(Math.abs(Checks.nonNegative("a cell's irradiance in W/m²", irradianceWm2)));
        chain.add((bits + NOISE_BITS / 2) & ~NOISE_BITS, count);
        if (irradianceWm2 > brightestWm2) {
            brightestWm2 = irradianceWm2;
        }
    }

    private int kindOfString(int from, int to) {
        inSeries.clear();
        int runStart = from;
        for (int m = from + 1; m <= to; m++) {
            if (m == to || modules[m] != modules[runStart]) {
                inSeries.addAll(series.parts(modules[runStart]), m - runStart);
                runStart = m;
            }
        }
        return series.kindOf(inSeries);
    }
}
