package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.core.internal.fit.OutputLevels;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the samples in which a fleet looks curtailed. A wrong cloud comes at any hour and on any day, but curtailment
 * bites around noon of a bright day and leaves its morning and evening whole.
 */
final class CurtailedHours {
    /** A sample belongs to noon if it has this share of its day's greatest output. */
    private static final double NOON_SHARE = 0.7;

    /** A bright day reaches this share of the greatest output of all. */
    private static final double BRIGHT_SHARE = 0.6;

    /** Morning and evening are whole if each has this share of its estimate. */
    private static final double WHOLE_SHARE = 0.85;

    /** A dip is this many times the usual rise above the estimate, which curtailment does not change. */
    private static final double DIP_SIGMAS = 2.5;

    private static final double LEAST_DIP_KW_PER_KWP = 0.02;
    private static final double LEAST_DIP_HOURS = 2;

    /** Clouds make such dips too, so they count only on this share of bright days, or if they favour weekends. */
    private static final double FREQUENT_SHARE = 0.25;

    private static final double WEEKEND_SIGMAS = 2.5;

    private final CalibrationData data;
    private final double[] predicted;
    private final double[] usualRise;

    private CurtailedHours(CalibrationData data, double[] predicted) {
        this.data = data;
        this.predicted = predicted;
        usualRise = new double[data.count()];
        for (int[] level : OutputLevels.split(data.usable, predicted)) {
            double[] errors = Arrays.stream(level)
                    .mapToDouble(i -> data.metered[i] - predicted[i])
                    .sorted()
                    .toArray();
            double sigma = Quantiles.ofSorted(errors, 0.84) - Quantiles.ofSorted(errors, 0.5);
            Arrays.stream(level).forEach(i -> usualRise[i] = sigma);
        }
    }

    /**
     * Returns the curtailed samples, given a fit's predictions and the fleet's solar time; none if there is no sign.
     */
    static BitSet find(CalibrationData data, double[] predicted, ZoneId solarTime) {
        CurtailedHours hours = new CurtailedHours(data, predicted);
        double bright = BRIGHT_SHARE * hours.greatest(data.usable);
        Map<LocalDate, List<Integer>> days = Arrays.stream(data.usable)
                .boxed()
                .collect(Collectors.groupingBy(sample -> LocalDate.ofInstant(data.middleOf(sample), solarTime)));
        BitSet dips = new BitSet();
        List<LocalDate> dipped = new ArrayList<>();
        int brightDays = 0;
        for (Map.Entry<LocalDate, List<Integer>> day : days.entrySet()) {
            int[] samples = day.getValue().stream().mapToInt(Integer::intValue).toArray();
            if (hours.greatest(samples) > bright) {
                brightDays++;
                int[] dip = hours.dipOf(samples);
                Arrays.stream(dip).forEach(dips::set);
                if (dip.length > 0) {
                    dipped.add(day.getKey());
                }
            }
        }
        return dipped.size() > FREQUENT_SHARE * brightDays || favoursWeekends(dipped) ? dips : new BitSet();
    }

    private static boolean favoursWeekends(List<LocalDate> days) {
        double chance = 2.0 / 7;
        long weekends = days.stream()
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0)
                .count();
        return weekends - chance * days.size() > WEEKEND_SIGMAS * Math.sqrt(days.size() * chance * (1 - chance));
    }

    private double greatest(int[] samples) {
        return Arrays.stream(samples).mapToDouble(i -> predicted[i]).max().orElse(0);
    }

    /** Returns the samples of one day that dip at its noon. */
    private int[] dipOf(int[] day) {
        double least = NOON_SHARE * greatest(day);
        int[] noon = Arrays.stream(day).filter(i -> predicted[i] >= least).toArray();
        double shoulders = Math.min(
                meteredShare(Arrays.stream(day).filter(i -> i < noon[0])),
                meteredShare(Arrays.stream(day).filter(i -> i > noon[noon.length - 1])));
        int[] dip = Arrays.stream(noon)
                .filter(i -> Math.min(1, shoulders) * predicted[i] - data.metered[i] > LEAST_DIP_KW_PER_KWP)
                .filter(i -> predicted[i] - data.metered[i] > DIP_SIGMAS * usualRise[i])
                .toArray();
        return shoulders > WHOLE_SHARE && dip.length >= data.samplesPerError(LEAST_DIP_HOURS) ? dip : new int[0];
    }

    /** It is NaN for no samples. */
    private double meteredShare(IntStream some) {
        int[] samples = some.toArray();
        return Arrays.stream(samples).mapToDouble(i -> data.metered[i]).sum()
                / Arrays.stream(samples).mapToDouble(i -> predicted[i]).sum();
    }
}
