package io.sunfleet.stochastic;

import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.stochastic.internal.climate.WeatherResource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place at which to simulate wind or sun. It needs no measurements of its own. Immutable. */
public final class NewLocation {
    private final WeatherPoint point;
    private final @Nullable Weibull wind;

    private NewLocation(WeatherPoint point, @Nullable Weibull wind) {
        this.point = Checks.given("point", point);
        this.wind = wind;
    }

    /** Returns a place for wind, with the distribution of speeds at the height wanted, as a wind atlas gives it. */
    public static NewLocation forWind(WeatherPoint point, Weibull speeds) {
        return new NewLocation(point, Checks.given("speeds", speeds));
    }

    /** Returns a place for GHI and air temperature. */
    public static NewLocation forSun(WeatherPoint point) {
        return new NewLocation(point, null);
    }

    /** Returns its id and location. */
    public WeatherPoint point() {
        return point;
    }

    /** Returns the distribution of its wind, or nothing if it is a place for sun. */
    public Optional<Weibull> wind() {
        return Optional.ofNullable(wind);
    }

    WeatherResource resource() {
        return wind == null ? WeatherResource.SUN : WeatherResource.WIND;
    }

    @Override
    public String toString() {
        return "NewLocation[" + point.id() + ", " + point.location() + ", " + (wind == null ? "sun" : wind) + "]";
    }
}
