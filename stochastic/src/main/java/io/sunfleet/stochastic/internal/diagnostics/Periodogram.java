package io.sunfleet.stochastic.internal.diagnostics;

import io.sunfleet.core.InvalidInputException;
import java.util.Arrays;

/**
 * Squared Fourier amplitudes of a series of any length, by Bluestein's convolution with a chirp.
 *
 * <p>The transform is written here because JTransforms, for a length with a large prime factor or a long power of two,
 * starts threads of a global pool that keep the JVM alive.
 */
public final class Periodogram {
    private static final double LEAST_SHARE_OF_VARIANCE = 1e-20;

    private Periodogram() {}

    /**
     * Returns the share of a series' variance at or below each Fourier frequency between 0 and ½, ends excluded. Gaps
     * are closed up, and must leave at least three values.
     */
    public static double[] cumulativeShares(StandardisedSeries series) {
        int length = series.present();
        int count = (length - 1) / 2;
        double[] shares = Arrays.copyOfRange(of(series.closedUp()), 1, count + 1);
        for (int j = 1; j < count; j++) {
            shares[j] += shares[j - 1];
        }
        double total = shares[count - 1];
        if (total < LEAST_SHARE_OF_VARIANCE * length * length) {
            throw new InvalidInputException("the series only alternates, so it has no variance below frequency 1/2");
        }
        for (int j = 0; j < count; j++) {
            shares[j] /= total;
        }
        return shares;
    }

    /** Returns |Σ x[t] exp(−2πi jt / n)|² for j from 0 to n − 1. */
    private static double[] of(double[] series) {
        int length = series.length;
        int size = 2 * Integer.highestOneBit(2 * length - 1);
        Complexes signal = new Complexes(size);
        Complexes chirp = new Complexes(size);
        for (int time = 0; time < length; time++) {
            // The square is reduced as a whole number, because a large angle would lose digits.
            double angle = Math.PI * ((long) time * time % (2L * length)) / length;
            double cos = StrictMath.cos(angle);
            double sin = StrictMath.sin(angle);
            signal.set(time, series[time] * cos, -series[time] * sin);
            chirp.set(time, cos, sin);
            chirp.set((size - time) % size, cos, sin);
        }
        signal.transform();
        chirp.transform();
        // Conjugating the product makes the forward transform serve as the inverse, up to a phase and the size.
        for (int i = 0; i < size; i++) {
            signal.set(
                    i,
                    (signal.re[i] * chirp.re[i] - signal.im[i] * chirp.im[i]) / size,
                    -(signal.re[i] * chirp.im[i] + signal.im[i] * chirp.re[i]) / size);
        }
        signal.transform();
        double[] power = new double[length];
        Arrays.setAll(power, j -> signal.re[j] * signal.re[j] + signal.im[j] * signal.im[j]);
        return power;
    }

    /** Complex numbers, as many as a power of two. */
    private static final class Complexes {
        final double[] re;
        final double[] im;

        Complexes(int size) {
            re = new double[size];
            im = new double[size];
        }

        void set(int index, double real, double imaginary) {
            re[index] = real;
            im[index] = imaginary;
        }

        /** The radix-2 Fourier transform, in place. */
        void transform() {
            reverseBits();
            for (int half = 1; half < re.length; half *= 2) {
                for (int k = 0; k < half; k++) {
                    double cos = StrictMath.cos(Math.PI * k / half);
                    double sin = -StrictMath.sin(Math.PI * k / half);
                    for (int even = k; even < re.length; even += 2 * half) {
                        int odd = even + half;
                        double real = cos * re[odd] - sin * im[odd];
                        double imaginary = cos * im[odd] + sin * re[odd];
                        set(odd, re[even] - real, im[even] - imaginary);
                        set(even, re[even] + real, im[even] + imaginary);
                    }
                }
            }
        }

        private void reverseBits() {
            int shift = Integer.numberOfLeadingZeros(re.length) + 1;
            for (int i = 0; i < re.length; i++) {
                int mirror = Integer.reverse(i) >>> shift;
                if (i < mirror) {
                    double real = re[i];
                    double imaginary = im[i];
                    set(i, re[mirror], im[mirror]);
                    set(mirror, real, imaginary);
                }
            }
        }
    }
}
