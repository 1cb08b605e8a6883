package io.sunfleet.io.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class IsoStampParserTest {
    @Property(seed = "1")
    void theFastPathAgreesWithJavaTime(
            @ForAll @LongRange(min = -3_000_000_000L, max = 9_000_000_000L) long second,
            @ForAll @IntRange(min = -56, max = 56) int quarterHours) {
        char[] text = Instant.ofEpochSecond(second)
                .atOffset(ZoneOffset.ofTotalSeconds(900 * quarterHours))
                .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME)
                .toCharArray();
        assertThat(new IsoStampParser().read(text, 0, text.length, false)).isEqualTo(1000 * second);
    }
}
