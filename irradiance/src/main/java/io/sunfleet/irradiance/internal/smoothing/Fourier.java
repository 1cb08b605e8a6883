package io.sunfleet.irradiance.internal.smoothing;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Filters and spectra of real series of any length. It keeps its plans, and is thread-safe.
 *
 * <p>For long powers of two, for lengths with a large prime factor and to scale a result, JTransforms starts threads of
 * a global pool that keep the JVM alive. So lengths here always have a factor of 3 and no prime above 5, and scaling
 * is done here.
 */
public final class Fourier {
    private final Map<Integer, DoubleFFT_1D> plans = new ConcurrentHashMap<>();

    /** Returns a length of at least {@code least} that JTransforms transforms quickly, and on the calling thread. */
    static int lengthFor(int least) {
        int best = Integer.MAX_VALUE;
        for (int odd : new int[] {3, 9, 15, 27, 45, 75}) {
            int length = 2 * odd;
            while (length < least) {
                length *= 2;
            }
            best = Math.min(best, length);
        }
        return best;
    }

    /** Returns the real and imaginary parts in turn, from bin 0, of a series padded with zeros to a length. */
    double[] transform(double[] series, int length) {
        double[] spectrum = Arrays.copyOf(series, length);
        plan(length).realForward(spectrum);
        return spectrum;
    }

    /** Scales each frequency, in Hz, and delays the whole. The series is mirrored at both ends, so nothing wraps. */
    public double[] filter(double[] series, double stepSeconds, DoubleUnaryOperator gain, double delaySeconds) {
        int count = series.length;
        int length = lengthFor(2 * count);
        double[] work = Arrays.copyOf(series, length);
        int afterEnd = (length - count) / 2;
        for (int i = 0; i < length - count; i++) {
            work[count + i] = i < afterEnd
                    ? series[Math.max(0, count - 1 - i)]
                    : series[Math.min(count - 1, length - count - 1 - i)];
        }
        DoubleFFT_1D plan = plan(length);
        plan.realForward(work);
        double binHertz = 1 / (length * stepSeconds);
        work[0] *= gain.applyAsDouble(0) / length;
        work[1] *= gain.applyAsDouble(0.5 / stepSeconds) / length; // The highest bin is packed beside the mean.
        for (int bin = 1; bin < length / 2; bin++) {
            double factor = gain.applyAsDouble(bin * binHertz) / length;
            work[2 * bin] *= factor;
            work[2 * bin + 1] *= factor;
        }
        plan.realInverse(work, false);
        long shift = Math.round(delaySeconds / stepSeconds);
        return IntStream.range(0, count)
                .mapToDouble(i -> work[Math.floorMod(i - shift, length)])
                .toArray();
    }

    private DoubleFFT_1D plan(int length) {
        return plans.computeIfAbsent(length, DoubleFFT_1D::new);
    }
}
