package io.sunfleet.core.internal.fit;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.algebra.BoundedQuadratic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits a smooth model by Gauss-Newton steps, and discounts outliers by {@link Biweights}. A normal prior holds in place
 * whatever the data cannot tell apart.
 */
public final class RobustRegression {
    private static final int MOST_ITERATIONS = 25;

    /** A fit has settled when no parameter moves by this share of its errors' standard deviation. */
    private static final double SETTLED = 0.02;

    private final Model model;
    private final double[] observed;
    private final int[] samples;
    private final double[] parameters;

    private RobustRegression(Model model, double[] observed, int[] samples, double[] start) {
        this.model = model;
        this.observed = observed;
        this.samples = samples;
        parameters = start.clone();
    }

    /**
     * Fits a model to the listed samples of some observations, which should be of the order of 1, from a rough start.
     * The first step hears every sample, or those that alone show some parameter would all be outliers.
     */
    public static Result fit(Model model, double[] observed, int[] samples, double[] start) {
        RobustRegression regression = new RobustRegression(model, observed, samples, start);
        Result rough = regression.result();
        Arrays.fill(rough.weights(), 1);
        regression.step(rough);
        return refit(model, observed, samples, regression.parameters);
    }

    /** Does the same from a start that is near enough to tell the outliers. */
    public static Result refit(Model model, double[] observed, int[] samples, double[] start) {
        RobustRegression regression = new RobustRegression(model, observed, samples, start);
        Result result = regression.result();
        boolean settled = false;
        for (int iteration = 0; iteration < MOST_ITERATIONS && !settled; iteration++) {
            settled = regression.step(result) < SETTLED * result.sigma();
            result = regression.result();
        }
        return result;
    }

    private Result result() {
        double[] gradient = new double[parameters.length];
        double[] predicted = IntStream.range(0, observed.length)
                .mapToDouble(sample -> model.predict(parameters, sample, gradient))
                .toArray();
        Biweights weighed = Biweights.of(samples, predicted, observed);
        return new Result(parameters.clone(), predicted, weighed.weights(), weighed.sigma());
    }

    /** Takes one step, and returns the largest move of a parameter. */
    private double step(Result last) {
        int size = parameters.length;
        NormalEquations equations = new NormalEquations(size);
        double[] gradient = new double[size];
        for (int sample : samples) {
            double error = observed[sample] - model.predict(parameters, sample, gradient);
            equations.add(gradient, error, last.weights()[sample]);
        }
        double priorWeight = last.sigma() * last.sigma() * model.samplesPerIndependentError();
        for (Prior prior : model.priors(last.sigma())) {
            equations.add(
                    prior.factors(),
                    prior.mean() - Kernels.dot(prior.factors(), parameters, size),
                    priorWeight / (prior.sigma() * prior.sigma()));
        }
        BoundedQuadratic.minimise(equations.curvature(), equations.descent(), parameters, model.ceilings());
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.abs(parameters[i] - last.parameters()[i]))
                .max()
                .orElse(0);
    }

    /** What is fitted. */
    public interface Model {
        /** Returns the prediction for a sample, and fills in its derivative by each parameter. */
        double predict(double[] parameters, int sample, double[] gradient);

        /** Returns what is believed of the parameters without data, given the errors' standard deviation. */
        List<Prior> priors(double errorSigma);

        /** Returns the greatest values of the first parameters, none of which may be negative. */
        double[] ceilings();

        /** Returns how many samples in a row share one error, at least 1. The prior counts that much more. */
        double samplesPerIndependentError();
    }

    /**
     * A normal belief about a weighted sum of the parameters.
     *
     * @param factors the weight of each parameter
     * @param mean the sum's likeliest value
     * @param sigma its standard deviation
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Prior(double[] factors, double mean, double sigma) {
        /** Returns a belief about one of some parameters. */
        public static Prior on(int index, int count, double mean, double sigma) {
            double[] factors = new double[count];
            factors[index] = 1;
            return new Prior(factors, mean, sigma);
        }
    }

    /**
     * A finished fit.
     *
     * @param parameters the best ones
     * @param predictions for every observation, listed or not
     * @param weights for every observation, from 1 down to 0 for an outlier or one that was not listed
     * @param sigma the standard deviation of the errors so weighted
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Result(double[] parameters, double[] predictions, double[] weights, double sigma) {}
}
