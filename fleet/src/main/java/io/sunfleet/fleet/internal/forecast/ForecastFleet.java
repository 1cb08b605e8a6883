package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.fleet.internal.estimate.FleetParts;
import io.sunfleet.fleet.internal.estimate.SiteCell;
import io.sunfleet.fleet.internal.learning.ErrorPrior;
import io.sunfleet.fleet.internal.meters.Correction;
import io.sunfleet.pvmodel.internal.power.InverterSize;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What never changes about a forecaster. Its places are numbered: first the sites cell by cell, then the systems of the
 * sample, and last the total. Immutable.
 */
public final class ForecastFleet {
    private static final int MOST_STAND_INS = 12;
    private static final int MOST_FOR_DIVERSITY = 200;

    private final Fleet fleet;
    private final FleetParts parts;
    private final @Nullable Calibration calibration;
    private final @Nullable Duration step;
    private final List<Place> places = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int sites;
    private final double listedMw;
    private final int[] standIns;
    private final double diversity;
    private final ErrorPrior totalPrior;
    private final ErrorPrior sitePrior;

    /** Takes an estimator's fleet, parts and calibration, a sample of systems, and the step if one was chosen. */
    public ForecastFleet(
            Fleet fleet,
            FleetParts parts,
            @Nullable Calibration calibration,
            List<Site> sample,
            @Nullable Duration step) {
        this.fleet = fleet;
        this.parts = parts;
        this.calibration = calibration;
        this.step = step;
        double rating = new InverterSize(parts.chain().inverter()).rating();
        fleet.cells().forEach(cell -> add(cell, rating));
        sites = places.size();
        sample.forEach(system -> add(SiteCell.of(system), rating));
        listedMw = fleet.listedMw();
        standIns = evenlyByCapacity(MOST_STAND_INS);
        diversity = NearMeters.diversityOf(Arrays.stream(evenlyByCapacity(MOST_FOR_DIVERSITY))
                .mapToObj(number -> place(number).site())
                .toList());
        totalPrior = calibration == null ? ErrorPrior.uncalibrated() : ErrorPrior.of(calibration.errors());
        sitePrior = totalPrior.times(diversity);
    }

    private void add(SiteCell cell, double usualRating) {
        int first = places.size();
        for (Site site : cell.sites()) {
            if (numbers.put(site.id(), places.size()) != null) {
                throw new InvalidInputException("the sample's id '" + site.id() + "' is that of a site too; leave it"
                        + " out of the sample if it is that site, whose readings need none, or give it another id");
            }
            double rating = site.capacityMw() > 0 && site.acCapacityMw().isPresent()
                    ? site.acCapacityMw().getAsDouble() / site.capacityMw()
                    : usualRating;
            places.add(new Place(
                    site, cell.location(), rating, first, first + cell.sites().size()));
        }
    }

    /** Returns sites that each stand for an equal share of the capacity; a large one may do so several times. */
    private int[] evenlyByCapacity(int count) {
        int[] chosen = new int[count];
        int site = 0;
        double passed = shareOf(0);
        for (int i = 0; i < count; i++) {
            while (passed < (i + 0.5) / count && site < sites - 1) {
                passed += shareOf(++site);
            }
            chosen[i] = site;
        }
        return chosen;
    }

    private double shareOf(int site) {
        return listedMw > 0 ? place(site).site().capacityMw() / listedMw : 1.0 / sites;
    }

    Fleet fleet() {
        return fleet;
    }

    FleetParts parts() {
        return parts;
    }

    @Nullable
    Calibration calibration() {
        return calibration;
    }

    /** Returns the step that the user chose, if any. */
    public @Nullable Duration chosenStep() {
        return step;
    }

    MountMix mounts() {
        return calibration == null ? fleet.mounts() : Correction.mixOf(calibration.mounts());
    }

    /** Returns how many sites the fleet has. */
    public int sites() {
        return sites;
    }

    /** Returns the number of the total, which is the last. */
    public int total() {
        return places.size();
    }

    /** Returns the number of the site or the system with an id. */
    public int numberOf(String id) {
        Integer number = numbers.get(id);
        if (number == null) {
            throw new InvalidInputException("no site has the id '" + id + "'; there are "
                    + Text.some(IntStream.range(0, total()).mapToObj(this::idOf).toList())
                    + ". If it is a system that stands for others, list it in the builder's sample");
        }
        return number;
    }

    /** Returns the id of a site or a system. */
    public String idOf(int number) {
        return place(number).site().id();
    }

    /** Returns what notes call a place. */
    String nameOf(int number) {
        return number == total() ? "the total" : idOf(number);
    }

    Place place(int number) {
        return places.get(number);
    }

    /** Returns a few sites that together have the fleet's daylight, each with an equal weight. */
    int[] standIns() {
        return standIns.clone();
    }

    /** Returns how much larger a site's error is than the total's, both per kWp. */
    double diversity() {
        return diversity;
    }

    /** Returns whether a site, or every site of the total that has capacity, states where its inverters clip. */
    boolean statesRating(int number) {
        return number == total()
                ? IntStream.range(0, sites).allMatch(site -> shareOf(site) == 0 || statesRating(site))
                : place(number).site().acCapacityMw().isPresent();
    }

    /** Returns the kW/kWp at which a place clips, with the capacities that the sites list. */
    double listedRating(int number) {
        return number == total()
                ? IntStream.range(0, sites)
                        .mapToDouble(site -> shareOf(site) * listedRating(site))
                        .sum()
                : place(number).rating();
    }

    ErrorPrior priorOf(int number) {
        return number == total() ? totalPrior : sitePrior;
    }

    /** Returns the MW that are installed on a grid for each MW that a site with no history of its own lists. */
    double[] growthOn(TimeGrid grid) {
        CapacityHistory history = fleet.history();
        double[] growth = new double[grid.count()];
        Arrays.setAll(growth, i -> history == null ? 1 : history.installedMw(grid.middleOf(i)) / listedMw);
        return growth;
    }

    /** Returns the installed MW of a site or a system on a grid, given the fleet's growth there. */
    double[] capacityOf(int number, TimeGrid grid, double[] growth) {
        Site site = place(number).site();
        CapacityHistory own = site.history().orElse(null);
        double[] installed = new double[grid.count()];
        if (own != null) {
            Arrays.setAll(installed, i -> own.installedMw(grid.middleOf(i)));
        } else if (number < sites) {
            Kernels.addScaled(growth, site.capacityMw(), installed, installed.length);
        } else {
            Arrays.fill(installed, site.capacityMw());
        }
        return installed;
    }
}
