package io.sunfleet.fleet;

import io.sunfleet.core.Energy;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Lazy;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.estimate.FleetOutput;
import io.sunfleet.fleet.internal.meters.Correction;
import io.sunfleet.fleet.internal.screening.MeterContext;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a fleet produced: in total, cell by cell and site by site. Immutable. */
public final class FleetEstimate {
    private final List<FleetCell> fleet;
    private final FleetOutput output;
    private final List<CellEstimate> cells;
    private final Lazy<Map<String, SiteEstimate>> sites = new Lazy<>(this::findSites);
    private final @Nullable Correction correction;
    private final List<String> notes;

    FleetEstimate(List<FleetCell> fleet, FleetOutput output, @Nullable Correction correction, List<String> notes) {
        this.fleet = fleet;
        this.output = output;
        this.correction = correction;
        this.notes = notes;
        cells = IntStream.range(0, output.cells().size())
                .mapToObj(i -> new CellEstimate(
                        fleet.get(i),
                        output.reported().total().grid(),
                        output.cells().get(i),
                        output.cap()))
                .toList();
    }

    /** Returns the fleet's AC power in MW. It is NaN wherever any installed capacity has no weather. */
    public Series total() {
        return output.reported().total();
    }

    /** Returns the fleet's AC power in kW per installed kWp; NaN in a gap, or while nothing is installed. */
    public Series totalPerKwp() {
        return Series.generate(
                total().grid(),
                Unit.KILOWATTS_PER_KWP,
                i -> total().value(i) / capacity().value(i));
    }

    /** Returns what the fleet could give in MW before curtailment; the total, if there is none. */
    public Series available() {
        return output.reported().available();
    }

    /** Returns the energy that curtailment took; 0 without curtailment. */
    public Energy curtailedEnergy() {
        return Energy.of(
                Series.generate(total().grid(), Unit.MEGAWATTS, i -> available().value(i) - total().value(i)));
    }

    /** Returns the installed capacity in MW, before ageing. */
    public Series capacity() {
        return output.reported().capacity();
    }

    /** Returns the cells from west to east; none if they were streamed. */
    public List<CellEstimate> cells() {
        return cells;
    }

    /** Returns each site's own output, cell by cell from west to east. They add up to the total. */
    public List<SiteEstimate> sites() {
        return List.copyOf(sites.get().values());
    }

    /** Returns the output of the site with an id. */
    public SiteEstimate site(String siteId) {
        SiteEstimate found = sites.get().get(siteId);
        if (found == null) {
            throw new InvalidInputException("no site has the id '" + siteId + "'");
        }
        return found;
    }

    private Map<String, SiteEstimate> findSites() {
        Map<String, SiteEstimate> byId = new LinkedHashMap<>();
        keptCells().stream()
                .flatMap(CellEstimate::sites)
                .forEach(site -> byId.put(site.site().id(), site));
        return byId;
    }

    /** Returns the cell that holds the site with an id. Other sites may share it: see {@link #site}. */
    public CellEstimate cell(String siteId) {
        return cells.get(FleetCell.indexOf(
                siteId, keptCells().stream().map(CellEstimate::cell).toList()));
    }

    /** Returns the energy over the whole grid. */
    public Energy energy() {
        return Energy.of(total());
    }

    /** Returns the energy of each day in a zone. */
    public SortedMap<LocalDate, Energy> energyByDay(ZoneId zone) {
        return Energy.byDay(total(), zone);
    }

    /** Returns the energy of each month in a zone. */
    public SortedMap<YearMonth, Energy> energyByMonth(ZoneId zone) {
        return Energy.byMonth(total(), zone);
    }

    /** Returns the energy of each year in a zone. */
    public SortedMap<Year, Energy> energyByYear(ZoneId zone) {
        return Energy.byYear(total(), zone);
    }

    /** Returns the interval with the greatest total in MW, or nothing if no interval has a total. */
    public Optional<Series.Peak> peak() {
        return total().peak();
    }

    /** Returns the share of intervals that have a total, from 0 to 1. */
    public double coverage() {
        return total().coverage();
    }

    /** Returns, for each interval, the share of installed capacity that has an estimate. */
    public Series capacityCoverage() {
        TimeGrid grid = total().grid();
        double[] coveredMw = new double[grid.count()];
        for (CellEstimate cell : coverage() < 1 ? keptCells() : List.<CellEstimate>of()) {
            Series power = cell.power();
            Series installed = cell.capacity();
            Arrays.setAll(coveredMw, i -> coveredMw[i] + (Double.isNaN(power.value(i)) ? 0 : installed.value(i)));
        }
        return Series.generate(
                grid,
                Unit.RATIO,
                i -> Double.isNaN(total().value(i)) ? coveredMw[i] / capacity().value(i) : 1);
    }

    /** Returns the likely range of the total, from the errors of the calibration; nothing if there is none. */
    public Optional<PredictionBand> band() {
        return isCalibrated() ? Optional.of(PredictionBand.of(total().grid(), this::outcomesMw)) : Optional.empty();
    }

    FleetOutput output() {
        return output;
    }

    FleetOutput outputWithCells() {
        keptCells();
        return output;
    }

    private List<CellEstimate> keptCells() {
        if (cells.isEmpty()) {
            throw new InvalidInputException("this estimate's cells were streamed and not kept");
        }
        return cells;
    }

    MeterContext meterContext() {
        return MeterContext.ofFleet(
                fleet.stream().flatMap(cell -> cell.sites().stream()).toList(), capacity(), total());
    }

    boolean isCalibrated() {
        return correction != null;
    }

    DoubleStream outcomesMw(int interval) {
        return correction == null
                ? DoubleStream.of(total().value(interval))
                : correction.outcomesMw(interval, output.reported());
    }

    /**
     * Compares the total with the fleet's metered output in MW, which may have any step. The meter is {@linkplain
     * Screening screened} first.
     *
     * @throws InvalidInputException if they do not overlap, or the meter is a running total
     */
    public Validation validate(Series metered) {
        return new Validation(total(), capacity(), metered, meterContext());
    }

    /** Returns what was assumed, repaired or found suspect on the way, as sentences. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return "FleetEstimate[" + Text.count(cells.size(), "cell") + ", " + total().grid() + ", " + energy()
                + peak().map(peak -> ", peak " + Text.power(peak.value())).orElse("") + ", "
                + (output.cap() == null ? "" : curtailedEnergy() + " curtailed, ") + Text.count(notes.size(), "note")
                + "]";
    }
}
