package io.sunfleet.irradiance.internal.sky;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.irradiance.SkyBlock;
import io.sunfleet.irradiance.Transposition;
import java.util.Arrays;

/** See {@link Transposition#hayDavies()}. */
public final class HayDavies implements Transposition {
    private static final double LEAST_COS_ZENITH = 0.01745;

    @Override
    public void distribute(SkyBlock sky) {
        int count = sky.size();
        double[] dni = sky.dni();
        double[] dhi = sky.dhi();
        double[] up = sky.up();
        double[] above = sky.extraterrestrial();
        double[] isotropic = sky.isotropic();
        double[] circumsolar = sky.circumsolar();
        for (int i = 0; i < count; i++) {
            circumsolar[i] = dhi[i] * dni[i] / above[i];
        }
        for (int i = 0; i < count; i++) {
            isotropic[i] = Kernels.positivePart(dhi[i] - circumsolar[i]);
        }
        for (int i = 0; i < count; i++) {
            circumsolar[i] /= Kernels.atLeast(up[i], LEAST_COS_ZENITH);
        }
        Arrays.fill(sky.horizonBand(), 0, count, 0);
    }

    @Override
    public String toString() {
        return "Hay-Davies";
    }
}
