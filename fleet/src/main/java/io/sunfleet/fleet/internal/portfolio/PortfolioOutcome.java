package io.sunfleet.fleet.internal.portfolio;

import io.sunfleet.stochastic.internal.tally.PortfolioTally;
import java.util.List;

/**
 * What the runs showed of one set of capacities.
 *
 * @param all the tally of every run
 * @param batches the tallies of independent batches of those runs, whose scatter gives standard errors
 * @param windMw the capacity of the wind farms
 * @param solarMw the capacity of the solar plants
 * @param hours the length of a run
 */
public record PortfolioOutcome(
        PortfolioTally all, List<PortfolioTally> batches, double windMw, double solarMw, int hours) {}
