package io.sunfleet.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.spark.internal.shipping.Parcel;
import io.sunfleet.spark.internal.table.PackedWeather;
import io.sunfleet.spark.internal.table.PlaceTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkTablesTest {
    private static final Site SITE = Site.of("a", Location.ofLatLon(46, 8), 10);

    @Test
    void sitesAndPointsTravelWithAllThatTheirRowsSay() {
        Dataset<Row> table = LocalSpark.sites(List.of(SITE))
                .selectExpr(
                        "*",
                        "25 as tilt_deg",
                        "0.4 as ground_cover_ratio",
                        "0.7 as bifaciality",
                        "1500 as altitude_m",
                        "8 as ac_capacity_mw",
                        "9 as losses_percent",
                        "-0.3 as temperature_coefficient_percent_per_k",
                        "1100 as annual_kwh_per_kwp");
        Site site = Parcel.of(PlaceTables.sites(table).get(0)).open().toSite();

        assertThat(site)
                .isEqualTo(SITE.withMount(Mount.facingEquator(25).inRows(0.4).bifacial(0.7))
                        .withAcCapacityMw(8)
                        .withLossPercent(9)
                        .withTemperatureCoefficient(-0.3)
                        .withAnnualKwhPerKwp(1100));
        assertThat(site.location().altitudeM()).hasValue(1500);
        assertThat(Parcel.of(PlaceTables.points(table).get(0)).open().location().altitudeM())
                .hasValue(1500);
        assertThatThrownBy(() -> PlaceTables.sites(table.drop("tilt_deg")))
                .hasMessageContainingAll("row 'a'", "tilt_deg");
    }

    @Test
    void stampsWithNoZoneAreUtcOrRefusedInAnySession(@TempDir Path folder) throws IOException {
        SparkSession berlin = LocalSpark.SESSION.newSession();
        berlin.conf().set("spark.sql.session.timeZone", "Europe/Berlin");
        String text = "id,time_end_utc,ghi_w_m2\np,2023-06-21 09:00:00,600\np,2023-06-21 10:00:00,700\n";
        String bare = Files.writeString(folder.resolve("bare stamps.csv"), text).toString();
        String zoned = Files.writeString(folder.resolve("zoned.csv"), text.replace(":00,", ":00Z,"))
                .toString();
        TimeGrid grid = new TimeGrid(Instant.parse("2023-06-21T08:00:00Z"), Duration.ofHours(1), 2);
        Supplier<DataFrameReader> reader =
                () -> berlin.read().option("header", true).option("inferSchema", true);
        Dataset<Row> asText = reader.get()
                .schema("id string, time_end_utc string, ghi_w_m2 double")
                .csv(bare);

        for (Dataset<Row> shifted : List.of(
                reader.get().csv(bare),
                asText.withColumn("time_end_utc", asText.col("time_end_utc").cast("timestamp")))) {
            assertThatThrownBy(() -> PackedWeather.of(shifted, grid))
                    .hasMessageContainingAll("Europe/Berlin", "option(\"timeZone\", \"UTC\")");
        }
        for (Dataset<Row> right : List.of(
                reader.get().option("timeZone", "UTC").csv(bare), reader.get().csv(zoned), asText)) {
            assertThat(PackedWeather.of(right, grid).byPoint().values().first()).isEqualTo(new double[][] {{600, 700}});
        }
    }

    @Test
    void amountsBecomeRatesAndImpossibleSnowAGap() {
        TimeGrid grid = new TimeGrid(Instant.parse("2024-01-06T12:00:00Z"), Duration.ofMinutes(15), 2);
        PackedWeather packed = PackedWeather.of(
                LocalSpark.table(
                        "time_end_utc timestamp, id string, precipitation_mm double, snowfall_cm_h double,"
                                + " snow_depth_cm double, albedo string",
                        List.of(
                                RowFactory.create(grid.endOf(0), "a", 0.5, 3.0, 12.0, "x"),
                                RowFactory.create(grid.endOf(1), "a", -1e-9, 0.0, -999.0, "x"))),
                grid);

        assertThat(packed.layout().variables())
                .containsExactly(WeatherVariable.PRECIPITATION, WeatherVariable.SNOWFALL, WeatherVariable.SNOW_DEPTH);
        assertThat(packed.byPoint().values().first()).isEqualTo(new double[][] {{2, 0}, {3, 0}, {12, Double.NaN}});
    }
}
