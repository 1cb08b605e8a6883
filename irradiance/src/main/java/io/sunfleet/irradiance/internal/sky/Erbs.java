package io.sunfleet.irradiance.internal.sky;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.irradiance.Decomposition;
import io.sunfleet.irradiance.SkyBlock;

/** See {@link Decomposition#erbs()}. The three pieces are blended with step functions so that the loops vectorise. */
public final class Erbs implements Decomposition {
    private static final double LEAST_COS_ZENITH = 0.065;
    private static final double LAST_BEAM_COS_ZENITH = StrictMath.cos(Math.toRadians(87));

    @Override
    public void split(SkyBlock sky) {
        int count = sky.size();
        double[] clearness = sky.dni();
        double[] fraction = sky.dhi();
        clearnessIndex(sky.ghi(), sky.up(), sky.extraterrestrial(), clearness, count);
        brokenCloud(clearness, fraction, count);
        overcast(clearness, fraction, count);
        clear(clearness, fraction, count);
        beamHorizontal(sky.ghi(), sky.up(), fraction, sky.dni(), count);
        components(sky.ghi(), sky.up(), sky.dni(), sky.dhi(), count);
    }

    private static void clearnessIndex(double[] ghi, double[] up, double[] above, double[] clearness, int count) {
        for (int i = 0; i < count; i++) {
            clearness[i] = Kernels.atMost(ghi[i] / (above[i] * Kernels.atLeast(up[i], LEAST_COS_ZENITH)), 1);
        }
    }

    private static void brokenCloud(double[] clearness, double[] fraction, int count) {
        for (int i = 0; i < count; i++) {
            double k = clearness[i];
            fraction[i] = 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336)));
        }
    }

    private static void overcast(double[] clearness, double[] fraction, int count) {
        for (int i = 0; i < count; i++) {
            double overcast = 1 - 0.09 * clearness[i];
            fraction[i] = overcast + Kernels.step(clearness[i] - 0.22) * (fraction[i] - overcast);
        }
    }

    private static void clear(double[] clearness, double[] fraction, int count) {
        for (int i = 0; i < count; i++) {
            fraction[i] += Kernels.step(clearness[i] - 0.8) * (0.165 - fraction[i]);
        }
    }

    private static void beamHorizontal(double[] ghi, double[] up, double[] fraction, double[] beam, int count) {
        for (int i = 0; i < count; i++) {
            beam[i] = Kernels.step(up[i] - LAST_BEAM_COS_ZENITH) * ghi[i] * (1 - fraction[i]);
        }
    }

    private static void components(double[] ghi, double[] up, double[] beam, double[] dhi, int count) {
        for (int i = 0; i < count; i++) {
            dhi[i] = ghi[i] - beam[i];
        }
        for (int i = 0; i < count; i++) {
            beam[i] /= Kernels.atLeast(up[i], LAST_BEAM_COS_ZENITH);
        }
    }

    @Override
    public String toString() {
        return "Erbs";
    }
}
