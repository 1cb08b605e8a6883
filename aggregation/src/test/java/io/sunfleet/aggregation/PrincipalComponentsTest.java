package io.sunfleet.aggregation;

import static io.sunfleet.aggregation.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.aggregation.internal.rows.RowAlgebra;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrincipalComponentsTest {
    @ParameterizedTest
    @ValueSource(strings = {"tall", "wide"})
    void agreesWithScikitLearn(String shape) {
        double[][] rows = shape.equals("tall") ? ScikitLearn.points() : RowAlgebra.transpose(ScikitLearn.points());
        PrincipalComponents components = PrincipalComponents.of(rows, 0.9);
        assertThat(components.explainedShares())
                .hasSize(components.count())
                .containsExactly(ScikitLearn.expected("PCA.explained_variance_ratio_ " + shape), within(1e-12));
        assertThat(Arrays.stream(components.scores())
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .containsExactly(ScikitLearn.expected("PCA.fit_transform " + shape), within(1e-10));
    }

    @Property(seed = "1", tries = 100)
    void allComponentsKeepDistances(
            @ForAll long seed,
            @ForAll @IntRange(min = 10, max = 80) int count,
            @ForAll @IntRange(min = 1, max = 80) int dimensions) {
        double[][] rows = Clouds.varied(seed, count, dimensions);
        PrincipalComponents components = PrincipalComponents.of(rows, 1);
        assertThat(components.count()).isLessThanOrEqualTo(Math.min(count - 1, dimensions));
        double[][] scores = components.scores();
        for (int i = 1; i < count; i++) {
            assertThat(Clouds.distance(scores[i], scores[i - 1]))
                    .isCloseTo(Clouds.distance(rows[i], rows[i - 1]), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-90, 1, 1e90})
    void pointsOnALineHaveOneComponentAtAnyScale(double unit) {
        double[][] rows = {{0, 0, 7}, {3 * unit, 4 * unit, 7}, {-12 * unit, -16 * unit, 7}};
        assertThat(Arrays.stream(PrincipalComponents.of(rows, 1).scores())
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .containsExactly(new double[] {-5 * unit, -10 * unit, 15 * unit}, within(1e-12 * unit));
    }

    @Test
    void refusesBadInputByName() {
        assertRefused(() -> PrincipalComponents.of(Clouds.onLine(1, Double.NaN), 0.9), "point 1 is NaN");
        assertRefused(() -> PrincipalComponents.of(Clouds.onLine(0.1, 0.1, 0.1), 0.9), "no variance");
        for (double share : new double[] {0, 90, Double.NaN}) {
            assertRefused(() -> PrincipalComponents.of(Clouds.onLine(1, 2), share), "share of variance is " + share);
        }
    }
}
