package io.sunfleet.examples.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.Location;
import io.sunfleet.fleet.Plant;
import io.sunfleet.stochastic.Weibull;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class HeapTest {
    private static final Location PLACE = Location.ofLatLon(54, -7);

    private final Heap heap = new Heap(512L << 20);

    @Test
    void onlyAPortfolioThatCannotFitIsRefused() {
        List<Plant> wind = Collections.nCopies(2000, Plant.wind("w", PLACE, 1, new Weibull(2, 8)));
        List<Plant> solar = Collections.nCopies(2000, Plant.solar("s", PLACE, 1));
        assertThatCode(() -> heap.require(HeapNeed.ofPortfolio(wind, 100, 2))).doesNotThrowAnyException();
        assertThatCode(() -> heap.require(HeapNeed.ofPortfolio(wind, 2, 16))).doesNotThrowAnyException();
        assertThatThrownBy(() -> heap.require(HeapNeed.ofPortfolio(wind, 100, 16)))
                .hasMessageContainingAll("2000 plants", "512 MB", "-Xmx");
        assertThatThrownBy(() -> heap.require(HeapNeed.ofPortfolio(solar, 100, 2)))
                .hasMessageContaining("-Xmx");
    }

    @Test
    void aLackOfMemoryIsFoundUnderWhateverWrapsIt() {
        assertThat(heap.explain(new CompletionException(new ExceptionInInitializerError(new OutOfMemoryError()))))
                .hasValueSatisfying(line -> assertThat(line).contains("512 MB", "-Xmx1024m"));
        assertThat(heap.explain(new IllegalStateException())).isEmpty();
    }
}
