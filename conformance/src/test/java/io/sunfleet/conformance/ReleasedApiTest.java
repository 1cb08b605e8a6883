package io.sunfleet.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.aggregation.KMeans;
import io.sunfleet.core.Series;
import io.sunfleet.examples.Samples;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.geometry.Region;
import io.sunfleet.io.Sites;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.report.Report;
import io.sunfleet.spark.SparkFleet;
import io.sunfleet.stochastic.WeatherModel;
import java.io.IOException;
import java.net.URISyntaxException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each module to the API of the last release, as {@code config/api} lists it.  */
class ReleasedApiTest {
    @ParameterizedTest
    @ValueSource(
            classes = {
                Series.class,
                Region.class,
                ClearSky.class,
                KMeans.class,
                PvArray.class,
                WeatherModel.class,
                FleetEstimator.class,
                Sites.class,
                Report.class,
                SparkFleet.class,
                Samples.class
            })
    void everyPromiseIsKept(Class<?> member) throws IOException, URISyntaxException {
        String module = member.getPackageName().replace("io.sunfleet.", "");
        assertThat(PublicApi.broken(module, PublicApi.ofPackageOf(member)))
                .as("what the released API has and this lacks")
                .isEmpty();
    }
}
