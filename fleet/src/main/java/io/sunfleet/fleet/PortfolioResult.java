package io.sunfleet.fleet;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.portfolio.PortfolioOutcome;
import io.sunfleet.stochastic.internal.tally.Histogram;
import io.sunfleet.stochastic.internal.tally.PortfolioTally;
import io.sunfleet.stochastic.internal.tally.SpellTally;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The statistics of a portfolio's hourly output over many simulated years. Each is a mean over the runs. Immutable. */
public final class PortfolioResult {
    private final PortfolioOutcome outcome;
    private final List<Level> levels;
    private final List<String> notes;

    PortfolioResult(PortfolioOutcome outcome, List<Level> levels, List<String> notes) {
        this.outcome = outcome;
        this.levels = levels;
        this.notes = notes;
    }

    /** Returns how many years were simulated. */
    public int runs() {
        return outcome.all().years().count();
    }

    /** Returns the capacity of all plants in MW. */
    public double capacityMw() {
        return outcome.windMw() + outcome.solarMw();
    }

    /** Returns the capacity of the wind farms in MW. */
    public double windCapacityMw() {
        return outcome.windMw();
    }

    /** Returns the mean output in MW. */
    public Statistic meanMw() {
        return capacityFactor().times(capacityMw());
    }

    /** Returns the mean output over capacity. */
    public Statistic capacityFactor() {
        return Statistic.of(outcome.all().mean());
    }

    /** Returns the standard deviation of a year's hourly output in MW. */
    public Statistic sigmaMw() {
        return Statistic.of(outcome.all().sigma()).times(capacityMw());
    }

    /** Returns that standard deviation over the year's mean. */
    public Statistic relativeSigma() {
        return Statistic.of(outcome.all().relativeSigma());
    }

    /** Returns the standard deviation in MW of the change from one hour to the next. */
    public Statistic rampSigmaMw() {
        return Statistic.of(outcome.all().rampSigma()).times(capacityMw());
    }

    /** Returns the distribution of hourly output. */
    public Distribution output() {
        return distribution(PortfolioTally::output);
    }

    /** Returns the distribution of the change from one hour to the next; a fall is negative. */
    public Distribution ramps() {
        return distribution(PortfolioTally::ramps);
    }

    private Distribution distribution(Function<PortfolioTally, Histogram> of) {
        return new Distribution(
                of.apply(outcome.all()), outcome.batches().stream().map(of).toList(), capacityMw());
    }

    /** Returns the spells beyond each level that was watched. */
    public Map<Level, Spells> spells() {
        Map<Level, Spells> spells = new LinkedHashMap<>();
        for (int i = 0; i < levels.size(); i++) {
            SpellTally tally = outcome.all().spells().get(i);
            spells.put(
                    levels.get(i),
                    new Spells(
                            Statistic.of(tally.shareOfHours()),
                            Statistic.of(tally.chanceOfStaying()),
                            Statistic.of(tally.longestInAYear()),
                            tally.longestHours(),
                            tally.runOfLongest()));
        }
        return Collections.unmodifiableMap(spells);
    }

    /** Returns the annual energy in MWh that a share of the years exceed: 0.5 for P50 and 0.9 for P90. */
    public Statistic annualMwhExceeded(double shareOfYears) {
        double below = 1 - Checks.inRange("the share of years", shareOfYears, 0, 1);
        return Statistic.of(outcome.all().years().quantile(below)).times(capacityMw() * outcome.hours());
    }

    /**
     * Returns the wind farms' share of energy at which relative σ is least, if they and the solar plants were each
     * scaled as a whole; nothing unless there are both.
     */
    public OptionalDouble steadiestWindShareOfEnergy() {
        return outcome.all().mix().steadiestWindShareOfEnergy();
    }

    /** Returns the wind farms' share of capacity in that same mix. */
    public OptionalDouble steadiestWindShareOfCapacity() {
        double windMwPerMean = outcome.windMw() / outcome.all().mix().meanWind();
        double solarMwPerMean = outcome.solarMw() / outcome.all().mix().meanSolar();
        return steadiestWindShareOfEnergy().stream()
                .map(share -> share * windMwPerMean / (share * windMwPerMean + (1 - share) * solarMwPerMean))
                .findFirst();
    }

    /** Returns what was assumed or repaired on the way, as sentences. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return "PortfolioResult[" + Text.count(runs(), "run") + ", " + Text.power(capacityMw()) + ", mean "
                + Text.power(meanMw().value()) + ", sigma "
                + Text.power(sigmaMw().value()) + ", hourly ramp sigma "
                + Text.power(rampSigmaMw().value()) + "]";
    }
}
