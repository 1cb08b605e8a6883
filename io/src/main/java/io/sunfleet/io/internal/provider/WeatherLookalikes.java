package io.sunfleet.io.internal.provider;

import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.internal.column.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks, of the dozens of columns that a provider may ship, those whose loss could matter. */
public final class WeatherLookalikes {
    private static final Pattern NEVER_WEATHER = Pattern.compile(
            "clearsky|clrsky|source|uncert|flag|amtq$|iradq$|precipitable|quantity|dayssince|wi?nd(dir|azi|shear)");

    private WeatherLookalikes() {}

    /** Returns the unread names that look like a variable which no other column has given. */
    public static List<String> thatMatter(Collection<String> unread, Set<WeatherVariable> given) {
        List<Pattern> wanted = List.of(WeatherVariable.values()).stream()
                .filter(variable -> !given.contains(variable))
                .map(variable -> Pattern.compile(likeness(variable)))
                .toList();
        return unread.stream()
                .filter(name -> !NEVER_WEATHER.matcher(Spelling.key(name)).find())
                .filter(name -> wanted.stream()
                        .anyMatch(pattern -> pattern.matcher(Spelling.key(name)).find()))
                .toList();
    }

    private static String likeness(WeatherVariable variable) {
        return switch (variable) {
            case GHI -> "ghi|global|glbl|shortwave|swdwn|radiation|irrad|influx|^ssr";
            case DNI -> "^dni|bni|direct(?!ion)|beam|^fdir";
            case DHI -> "dhi|diff|difu";
            case PLANE_OF_ARRAY -> "tilted|^poa";
            case AIR_TEMPERATURE -> "temp|^t\\d+m|tdry|drybulb";
            case WIND_SPEED -> "wi?nd|wspd|^ws\\d|^[uv]\\d+m?$";
            case PRECIPITATION -> "prec|^rain|showers";
            case SNOWFALL -> "snowfall";
            case SNOW_DEPTH -> "snow?(depth|dp|height)";
            case ALBEDO -> "albedo|alb$|^alb";
        };
    }
}
