package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.internal.diode.RootBracket;

/**
 * Cells in series. Cells in the same light share one {@link State}, so the cost follows the number of distinct
 * irradiances and not the number of cells.
 */
final class CellChain extends CircuitElement {
    /** Puts a first guess past the darkest cell's knee, from where Newton's method cannot overshoot. */
    private static final double LEAKS_PAST_KNEE = 40;

    /** The current at which the chain's voltage falls to where the bypass diode conducts. */
    double bypassCurrent;
    /** The resistance at that current. */
    double bypassResistance;

    private final DiodeCell cell;
    private final State[] states;
    private final double seriesOhm;

    private CellChain(DiodeCell cell, State[] states, double seriesOhm) {
        this.cell = cell;
        this.states = states;
        this.seriesOhm = seriesOhm;
    }

    /** Builds a chain from the number of its cells at each irradiance, and finds where its bypass diode conducts. */
    static CellChain of(DiodeCell cell, PartCounts irradiances) {
        State[] states = new State[irradiances.size()];
        int cells = 0;
        for (int i = 0; i < states.length; i++) {
            double irradiance = PartCensus.irradianceWm2(irradiances, i);
            double leak = cell.leak(irradiance);
            states[i] = new State(irradiances.count(i), cell.drive(irradiance), 1 / leak, cell.logSaturationOver(leak));
            cells += irradiances.count(i);
        }
        CellChain chain = new CellChain(cell, states, cells * cell.seriesOhm);
        chain.bypassCurrent = chain.currentAt(-cell.bypassDropV);
        chain.bypassResistance = chain.resistance;
        return chain;
    }

    @Override
    void drive(double current) {
        double sum = 0;
        double steepness = 0;
        double bend = 0;
        for (State state : states) {
            double z = state.argument(current);
            int piece = LogOmega.piece(z);
            double x = LogOmega.value(piece, z) - state.offset;
            if (x < 0 && cell.breaksDown()) {
                AvalancheJunction reverse = AvalancheJunction.solve(cell, 1 / state.perLeak, x);
                sum += state.cells * reverse.x();
                steepness += state.cells * reverse.steepness();
                bend += state.cells * reverse.curvature();
            } else {
                double slope = LogOmega.slope(piece, z);
                double perAmpere = slope * state.perLeak;
                sum += state.cells * x;
                steepness += state.cells * perAmpere;
                bend += state.cells * perAmpere * perAmpere * (slope - 1);
            }
        }
        voltage = cell.idealityV * sum - seriesOhm * current;
        resistance = cell.idealityV * steepness + seriesOhm;
        curvature = cell.idealityV * bend;
    }

    /** Returns the current at a voltage, or twice the limit if it is beyond that and so never met. */
    double currentAt(double target) {
        RootBracket bracket = new RootBracket(-2 * cell.currentLimitA, 2 * cell.currentLimitA);
        return seek(target, cell.toleranceV, bracket, states[0].drive + LEAKS_PAST_KNEE / states[0].perLeak);
    }

    /** Returns the most electrical power that one cell takes in while the chain is at a voltage. */
    double worstDissipationW(double chainVoltage) {
        double current = currentAt(chainVoltage);
        double worst = 0;
        for (State state : states) {
            double z = state.argument(current);
            double x = LogOmega.value(LogOmega.piece(z), z) - state.offset;
            if (x < 0 && cell.breaksDown()) {
                x = AvalancheJunction.solve(cell, 1 / state.perLeak, x).x();
            }
            worst = Math.max(worst, (cell.seriesOhm * current - cell.idealityV * x) * current);
        }
        return worst;
    }

    /**
     * Cells in the same light. With {@code offset = ln(I0 / leak)}, their junction's {@code x} is {@code u(z) -
     * offset}, where {@code u} is {@link LogOmega} and {@code z} is the {@link #argument}.
     */
    private record State(double cells, double drive, double perLeak, double offset) {
        double argument(double current) {
            return (drive - current) * perLeak + offset;
        }
    }
}
