package io.sunfleet.spark.internal.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.CapacityHistory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ParcelTest {
    @Property(seed = "1", tries = 300)
    void aHistoryKeepsItsBits(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Instant, Double> megawatts = new TreeMap<>();
        for (int i = 0; i < 12; i++) {
            megawatts.put(Instant.ofEpochSecond(i), Math.scalb(random.nextDouble(), 2 * i));
        }
        for (CapacityHistory history :
                List.of(CapacityHistory.ofCommissioning(megawatts), CapacityHistory.ofLevels(megawatts))) {
            assertThat(Parcel.of(history).open()).isEqualTo(history);
        }
    }
}
