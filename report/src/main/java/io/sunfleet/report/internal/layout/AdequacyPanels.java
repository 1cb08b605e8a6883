package io.sunfleet.report.internal.layout;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Text;
import io.sunfleet.report.internal.chart.Panels;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.html.PageNode;
import io.sunfleet.stochastic.CumulativePeriodogram;
import io.sunfleet.stochastic.Diagnostics;
import io.sunfleet.stochastic.HypothesisTest;
import io.sunfleet.stochastic.StationFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tests of a weather model's adequacy: how many series pass, and a menu with each one's tests and residuals. */
final class AdequacyPanels {
    private static final int LAGS = 48;
    private static final double SIGNIFICANCE = 0.05;
    private static final int FREQUENCIES_DRAWN = 100;

    private AdequacyPanels() {}

    /** What the summary needs of one series. */
    private record Verdict(String kind, boolean stationary, boolean uncorrelated, boolean flat, double largestAcf) {}

    static void addTo(Page page, List<StationFit> fits) {
        if (fits.isEmpty()) {
            page.notes(List.of("The model was read from a file, which holds no scores or residuals, so its adequacy"
                    + " is not tested here. The report of the run that fitted it has those tests."));
            return;
        }
        List<Verdict> verdicts = new ArrayList<>();
        Map<String, List<PageNode>> bySeries = new LinkedHashMap<>();
        for (StationFit fit : fits) {
            String name = kindOf(fit) + " at " + fit.station().id();
            try {
                bySeries.put(name, test(fit, verdicts));
            } catch (InvalidInputException e) {
                // A series can be fitted and still have too few unbroken hours to test.
                page.notes(List.of(name + " could not be tested: " + e.getMessage() + "."));
            }
        }
        if (!verdicts.isEmpty()) {
            page.add(summary(verdicts)).add(Panels.choice("Tests of", bySeries));
        }
    }

    private static String kindOf(StationFit fit) {
        return fit.variable() == WeatherVariable.GHI ? "Sun" : "Wind";
    }

    /** Adds a series' verdict, and returns its panels. */
    private static List<PageNode> test(StationFit fit, List<Verdict> verdicts) {
        double[] residuals = fit.residuals().toArray();
        HypothesisTest unitRoot = fit.dickeyFuller();
        HypothesisTest ljungBox = fit.ljungBox();
        CumulativePeriodogram spectrum = Diagnostics.cumulativePeriodogram(residuals);
        double[] acf = Diagnostics.acf(residuals, LAGS);
        Verdict verdict = new Verdict(
                kindOf(fit),
                unitRoot.pValue() < SIGNIFICANCE,
                ljungBox.pValue() >= SIGNIFICANCE,
                spectrum.pValue() >= SIGNIFICANCE,
                largestOf(acf));
        verdicts.add(verdict);
        return List.of(
                Panels.table(
                        "Tests of this series",
                        "It has " + Text.count(ljungBox.observations(), "hour") + " with a residual.",
                        List.of("Test", "Statistic", "p", "Passes"),
                        List.of(
                                row(
                                        "Dickey-Fuller t of the scores",
                                        unitRoot.statistic(),
                                        unitRoot.pValue(),
                                        verdict.stationary()),
                                row(
                                        "Ljung-Box Q of the residuals",
                                        ljungBox.statistic(),
                                        ljungBox.pValue(),
                                        verdict.uncorrelated()),
                                row(
                                        "Distance of their periodogram",
                                        spectrum.distance(),
                                        spectrum.pValue(),
                                        verdict.flat()))),
                correlations(acf, Diagnostics.pacf(residuals, LAGS)),
                periodogram(spectrum));
    }

    /** Half a day apart, few pairs of hours are both in daylight, and their correlation is mostly chance. */
    private static double largestOf(double[] acf) {
        return IntStream.rangeClosed(1, LAGS)
                .filter(lag -> Math.abs(Math.IEEEremainder(lag, 24)) <= 6 && Double.isFinite(acf[lag]))
                .mapToDouble(lag -> Math.abs(acf[lag]))
                .max()
                .orElse(Double.NaN);
    }

    private static List<Object> row(String test, double statistic, double p, boolean passes) {
        return List.of(
                test,
                Text.rounded(statistic, 3),
                p < 0.001 ? "below 0.001" : Text.rounded(p, 3),
                passes ? "yes" : "no");
    }

    private static PageNode summary(List<Verdict> verdicts) {
        List<List<Object>> rows = new ArrayList<>();
        verdicts.stream()
                .collect(Collectors.groupingBy(Verdict::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, all) -> rows.add(List.of(
                        kind,
                        all.size(),
                        count(all, Verdict::stationary),
                        count(all, Verdict::uncorrelated),
                        count(all, Verdict::flat),
                        all.stream().mapToDouble(Verdict::largestAcf).max().orElseThrow())));
        return Panels.table(
                "Adequacy of the weather model",
                "How many stations pass each test at " + Text.percent(SIGNIFICANCE) + ". Years of hours show up even"
                        + " a slight autocorrelation, so look at its size as well, here at lags within 6 hours"
                        + " of 0, 24 or 48. With only weeks of data the tests are weak,"
                        + " and that size is mostly chance.",
                List.of(
                        "Weather",
                        "Stations",
                        "Pass Dickey-Fuller",
                        "Pass Ljung-Box",
                        "Pass the periodogram",
                        "Largest autocorrelation left"),
                rows);
    }

    private static long count(List<Verdict> verdicts, Predicate<Verdict> passes) {
        return verdicts.stream().filter(passes).count();
    }

    private static PageNode correlations(double[] acf, double[] pacf) {
        double[] lags = IntStream.rangeClosed(1, LAGS).asDoubleStream().toArray();
        return Panels.curves(
                "Autocorrelation of the residuals",
                "Both should be near zero. For sun, lags near 12 and 36 have few pairs of hours, or none.",
                "Lag (hours)",
                "Correlation (−1 to 1)",
                List.of(
                        Panels.curve("ACF", lags, lag -> acf[(int) lag]),
                        Panels.curve("PACF", lags, lag -> pacf[(int) lag])));
    }

    private static PageNode periodogram(CumulativePeriodogram spectrum) {
        double[] frequencies = spectrum.frequencies();
        double[] shares = spectrum.shares();
        int[] drawn = IntStream.rangeClosed(0, FREQUENCIES_DRAWN)
                .map(i -> i * (shares.length - 1) / FREQUENCIES_DRAWN)
                .toArray();
        double[] x = Arrays.stream(drawn).mapToDouble(j -> frequencies[j]).toArray();
        return Panels.curves(
                "Cumulative periodogram of the residuals",
                "White noise stays within " + Text.rounded(spectrum.band(SIGNIFICANCE), 3)
                        + " of the straight line, 19 times in 20. Gaps are closed up.",
                "Frequency (cycles an hour)",
                "Share of variance (0 to 1)",
                List.of(
                        Panels.curve(
                                "Residuals",
                                x,
                                Arrays.stream(drawn).mapToDouble(j -> shares[j]).toArray()),
                        Panels.curve("White noise", x, frequency -> 2 * frequency)));
    }
}
