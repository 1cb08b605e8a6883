package io.sunfleet.stochastic.internal.tally;

import java.util.OptionalDouble;

/** The first two moments of hourly wind and solar output, from which their steadiest mix follows. Two can be merged. */
public final class WindSolarMix {
    private final RunningMean wind = new RunningMean();
    private final RunningMean solar = new RunningMean();
    private final RunningMean windSquare = new RunningMean();
    private final RunningMean solarSquare = new RunningMean();
    private final RunningMean product = new RunningMean();

    WindSolarMix() {}

    /** Adds a run, and returns the mean and the mean square of the two outputs' sum. */
    Moments add(double[] windOutput, double[] solarOutput) {
        int hours = windOutput.length;
        double windSum = 0;
        double solarSum = 0;
        double windSquares = 0;
        double solarSquares = 0;
        double products = 0;
        for (int i = 0; i < hours; i++) {
            windSum += windOutput[i];
            solarSum += solarOutput[i];
            windSquares += windOutput[i] * windOutput[i];
            solarSquares += solarOutput[i] * solarOutput[i];
            products += windOutput[i] * solarOutput[i];
        }
        wind.add(windSum / hours);
        solar.add(solarSum / hours);
        windSquare.add(windSquares / hours);
        solarSquare.add(solarSquares / hours);
        product.add(products / hours);
        return new Moments((windSum + solarSum) / hours, (windSquares + 2 * products + solarSquares) / hours);
    }

    void merge(WindSolarMix other) {
        wind.merge(other.wind);
        solar.merge(other.solar);
        windSquare.merge(other.windSquare);
        solarSquare.merge(other.solarSquare);
        product.merge(other.product);
    }

    /** Returns the wind's mean output, per unit of the whole portfolio's capacity. */
    public double meanWind() {
        return wind.mean().value();
    }

    /** Returns the sun's mean output, per unit of the whole portfolio's capacity. */
    public double meanSolar() {
        return solar.mean().value();
    }

    /** Returns the wind's share of energy at which the sum varies least for its mean; nothing unless both produce. */
    public OptionalDouble steadiestWindShareOfEnergy() {
        if (meanWind() == 0 || meanSolar() == 0) {
            return OptionalDouble.empty();
        }
        // Each output is scaled to a mean of 1, so this is the mix of least variance between two assets.
        double windVariance = windSquare.mean().value() / (meanWind() * meanWind()) - 1;
        double solarVariance = solarSquare.mean().value() / (meanSolar() * meanSolar()) - 1;
        double covariance = product.mean().value() / (meanWind() * meanSolar()) - 1;
        return OptionalDouble.of(Math.max(
                0, Math.min(1, (solarVariance - covariance) / (windVariance + solarVariance - 2 * covariance))));
    }

    record Moments(double mean, double meanSquare) {}
}
