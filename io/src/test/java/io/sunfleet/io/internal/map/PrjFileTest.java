package io.sunfleet.io.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.Location;
import io.sunfleet.io.Regions;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class PrjFileTest {
    @Test
    void theDatumShiftAgreesWithThePublishersOwnCentres() throws IOException {
        Path shp = SharedData.file("data/great-britain/regions/gsp_shape.shp");
        CoordinateSystem system = PrjFile.parse(shp, Files.readString(shp.resolveSibling("gsp_shape.prj")));
        for (MapFeature feature : MapFormats.read(InputFile.of(shp), ReadSettings.NONE)) {
            ToDoubleFunction<String> value =
                    name -> Double.parseDouble(feature.properties().getOrDefault(name, ""));
            Location centre = system.locate(new org.locationtech.jts.geom.Coordinate(
                    value.applyAsDouble("cen_x"), value.applyAsDouble("cen_y")));
            Location published = Location.ofLatLon(value.applyAsDouble("cen_lat"), value.applyAsDouble("cen_lon"));
            assertThat(1000 * centre.distanceKm(published)).isLessThan(5);
        }
        assertThat(Regions.readEach(shp)).hasSize(329).containsKeys("1", "329");
    }
}
