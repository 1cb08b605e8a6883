package io.sunfleet.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DecimalTextTest {
    @Property(seed = "1")
    void everyFiniteNumberIsWrittenExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(new SplittableRandom(bits).nextLong());
        Assume.that(Double.isFinite(value));
        assertThat(DecimalText.of(value)).doesNotContain("E");
        assertThat(Double.parseDouble(DecimalText.of(value))).isEqualTo(value);
    }
}
