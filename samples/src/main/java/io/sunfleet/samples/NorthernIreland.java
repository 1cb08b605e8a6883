package io.sunfleet.samples;

import io.sunfleet.core.Location;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.geometry.Region;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A fleet to try things on. The towns are real; the capacities, the rough outline and the weather are made up. */
public final class NorthernIreland {
    private static final long SEED = 2018;

    private static final double[][] OUTLINE = {
        {55.05, -7.26}, {55.07, -7.05}, {55.19, -6.96}, {55.17, -6.75}, {55.24, -6.51}, {55.22, -6.14}, {55.06, -5.97},
        {54.85, -5.72}, {54.75, -5.69}, {54.64, -5.89}, {54.68, -5.58}, {54.49, -5.43}, {54.33, -5.52}, {54.23, -5.66},
        {54.23, -5.86}, {54.10, -5.89}, {54.02, -6.07}, {54.11, -6.31}, {54.04, -6.62}, {54.19, -6.66}, {54.35, -6.87},
        {54.42, -7.03}, {54.33, -7.19}, {54.12, -7.30}, {54.14, -7.61}, {54.21, -7.85}, {54.46, -8.17}, {54.53, -7.85},
        {54.61, -7.70}, {54.69, -7.91}, {54.75, -7.55}, {54.87, -7.44}, {55.02, -7.39}
    };
    private static final double[][] LOUGH_NEAGH = {
        {54.72, -6.48}, {54.71, -6.25}, {54.58, -6.30}, {54.50, -6.36}, {54.51, -6.59}, {54.62, -6.51}
    };

    private NorthernIreland() {}

    /** Returns a rough outline of Northern Ireland, with Lough Neagh as a hole. */
    public static Region region() {
        return Region.of(List.of(new Region.Polygon(ring(OUTLINE), List.of(ring(LOUGH_NEAGH)))));
    }

    /** Returns 33 illustrative substations with 110.8 MW of PV among them. */
    public static List<Site> sites() {
        return List.of(
                site("Enniskillen", 54.35, -7.64, 5.6),
                site("Derrylin", 54.19, -7.57, 2.1),
                site("Strabane", 54.82, -7.46, 3.9),
                site("Springtown", 55.01, -7.34, 1.4),
                site("Omagh", 54.60, -7.30, 7.4),
                site("Lisaghmore", 54.98, -7.28, 1.6),
                site("Coolkeeragh", 55.03, -7.23, 1.1),
                site("Limavady", 55.05, -6.95, 3.2),
                site("Dungannon", 54.50, -6.77, 8.3),
                site("Cookstown", 54.64, -6.74, 4.4),
                site("Coleraine", 55.13, -6.67, 5.9),
                site("Armagh", 54.35, -6.65, 5.2),
                site("Magherafelt", 54.76, -6.61, 4.8),
                site("Ballymoney", 55.07, -6.51, 3.7),
                site("Portadown", 54.42, -6.44, 4.6),
                site("Newry", 54.18, -6.34, 6.5),
                site("Lurgan", 54.46, -6.33, 3.1),
                site("Ballymena", 54.86, -6.28, 6.2),
                site("Banbridge", 54.35, -6.27, 4.0),
                site("Antrim", 54.72, -6.21, 4.3),
                site("Lisburn", 54.51, -6.05, 3.8),
                site("Finaghy", 54.56, -5.99, 0.7),
                site("Glengormley", 54.67, -5.96, 1.3),
                site("Donegall", 54.59, -5.95, 0.6),
                site("Belfast North", 54.62, -5.93, 0.5),
                site("Cregagh", 54.58, -5.90, 0.9),
                site("Ballynahinch", 54.40, -5.89, 4.7),
                site("Knock", 54.59, -5.86, 0.8),
                site("Larne", 54.85, -5.83, 1.9),
                site("Carrickfergus", 54.73, -5.81, 1.2),
                site("Downpatrick", 54.33, -5.71, 2.6),
                site("Newtownards", 54.59, -5.69, 3.0),
                site("Bangor", 54.65, -5.67, 1.5));
    }

    /** Returns a year of hourly synthetic weather at twelve points. It is the same on every call. */
    public static Weather weather() {
        return new SyntheticWeather(TimeGrid.ofYear(2023, Duration.ofHours(1)), SEED, 1).at(points());
    }

    /** Returns a June day of synthetic weather at the same points, second by second, under fast and small clouds. */
    public static Weather secondBySecond() {
        return new SyntheticWeather(
                        new TimeGrid(Instant.parse("2023-06-14T00:00:00Z"), Duration.ofSeconds(1), 86_400), SEED, 0.03)
                .at(points());
    }

    /** Returns the same year as {@link #weather()} on a grid of 12 by 18 pixels, as a satellite would give it. */
    public static Weather field() {
        List<WeatherPoint> pixels = new ArrayList<>();
        for (int row = 0; row < 12; row++) {
            for (int column = 0; column < 18; column++) {
                pixels.add(new WeatherPoint(
                        "r" + row + "c" + column, Location.ofLatLon((541 + row) / 10.0, (-810 + 15 * column) / 100.0)));
            }
        }
        return new SyntheticWeather(TimeGrid.ofYear(2023, Duration.ofHours(1)), SEED, 1).at(pixels);
    }

    private static List<WeatherPoint> points() {
        List<WeatherPoint> points = new ArrayList<>();
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 4; column++) {
                points.add(new WeatherPoint(
                        "P" + (points.size() + 1),
                        Location.ofLatLon((543 + 4 * row) / 10.0, (-76 + 6 * column) / 10.0)));
            }
        }
        return points;
    }

    private static Site site(String town, double latitude, double longitude, double capacityMw) {
        return Site.of(town, Location.ofLatLon(latitude, longitude), capacityMw);
    }

    private static List<Location> ring(double[][] latitudesAndLongitudes) {
        return Arrays.stream(latitudesAndLongitudes)
                .map(pair -> Location.ofLatLon(pair[0], pair[1]))
                .toList();
    }
}
