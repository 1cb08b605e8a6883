package io.sunfleet.io.internal.curve;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.NameAndUnit;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what a heading of a table of curves stands for, and its unit. A turbine's name is a heading of no kind. */
final class CurveHeadings {
    static final String SHARE = "fraction";
    static final String PERCENT = "percent";

    /** Longer text is a remark. */
    private static final int LONGEST = 100;

    private static final Pattern SPEED = Pattern.compile("((mean|avg|average|bin|data|hub|hub height|normali[sz]ed) )*"
            + "(wind ?speeds?\\d*|speeds?|wind ?geschwindigkeit|windsnelheid|vitesse|velocidad|(wind )?velocity)( .*)?"
            + "|(wind|v ?wind|ws|wsp|v|u|v ?hub|u ?hub)( (in )?(m ?s( 1)?|mps|km ?h|mph|knots))?|m s");
    private static final Pattern POWER = Pattern.compile("(.* )?(power(curve|output)?|output|(wirk)?leistung|puissance"
            + "|potencia|vermogen|generation|capacity factor)( .*)?|(p|p ?el|pow|cf|value|[km]?w)( (in )?[km]?w)?");
    private static final Pattern RATING =
            Pattern.compile("((rated|nominal|nameplate)( power| capacity)?|nennleistung|([km]w )?rating)( [km]?w)?");
    private static final Pattern NAME =
            Pattern.compile("(wind )?turbine( ?(type|name|model|id))?|model|name|type|id|mode|anlage(ntyp)?");
    private static final Pattern DENSITY = Pattern.compile("((air )?density|rho|luftdichte)( kg ?m ?3)?");
    private static final Pattern OTHER =
            Pattern.compile("(.* )?(c ?[ptqe]|coeff\\w*|\\w*beiwert|thrust|torque|rpm|pitch"
                    + "|rotor|sound|noise|reactive|power factor"
                    + "|efficiency|uncertainty|std|energy|aep|[km]wh|index|unnamed)( .*)?");

    /** After a number, as in "V90 2.0 MW", it is part of a turbine's name. */
    private static final Pattern POWER_UNIT =
            Pattern.compile("(?:^|(?<!\\d) )([kmg]?w|(?:kilo|mega)?watts?)(?:el?)?(?= |$)");

    private static final Pattern BRACKETED_POWER_UNIT = Pattern.compile("(?i)[(\\[] ?([kmg]?w) ?[)\\]]");
    private static final Pattern SHARES =
            Pattern.compile("(.* )?(p ?u|per unit|fraction|share|cf|capacity factor)( .*)?");

    private CurveHeadings() {}

    /** Returns lower-case words with one space between them. */
    private static String words(String heading) {
        String spaced = heading.length() > LONGEST ? "" : heading.replace("\u00b3", "3");
        return spaced.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }

    static boolean isKnown(String heading) {
        return isSpeed(heading) || isPower(heading) || isName(heading);
    }

    static boolean isSpeed(String heading) {
        return SPEED.matcher(words(heading)).matches();
    }

    static boolean isPower(String heading) {
        return POWER.matcher(words(heading)).matches() && !isOther(heading);
    }

    static boolean isRating(String heading) {
        return RATING.matcher(words(heading)).matches();
    }

    static boolean isName(String heading) {
        return NAME.matcher(words(heading)).matches();
    }

    static boolean isDensity(String heading) {
        return DENSITY.matcher(words(heading)).matches();
    }

    /** Returns whether it is of something else that curves come with, such as thrust. */
    static boolean isOther(String heading) {
        return OTHER.matcher(words(heading)).matches() || isRating(heading) || isDensity(heading);
    }

    /** Returns the unit of power that a heading shows, or empty text. */
    static String powerUnitIn(String heading) {
        Matcher bracketed = BRACKETED_POWER_UNIT.matcher(heading);
        if (bracketed.find()) {
            return bracketed.group(1);
        }
        Matcher word = POWER_UNIT.matcher(words(heading).replaceAll("\\b([kmg]) w\\b", "$1w"));
        if (word.find()) {
            return word.group(1).replaceFirst("(ilo|ega)?watts?", "w");
        }
        if (heading.contains("%") || words(heading).contains(PERCENT)) {
            return PERCENT;
        }
        return heading.contains("[-]")
                        || heading.contains("(-)")
                        || SHARES.matcher(words(heading)).matches()
                ? SHARE
                : "";
    }

    /** Returns the unit of a column of power: from the options, its heading, the row of units or its cells. */
    static String powerUnit(Table table, TableField field) {
        String shown = powerUnitIn(field.heading());
        if (shown.equals(SHARE) || shown.equals(PERCENT)) {
            return table.settings()
                    .settle(Setting.unit(Column.GENERATION), Optional.of(shown))
                    .orElseThrow();
        }
        return table.header().unit(new TableField(Column.GENERATION, field.index(), "power (" + shown + ")"));
    }

    /** Does the same for speeds. A unit that is not known is passed on, so that it is refused. */
    static String speedUnit(Table table, TableField field) {
        String heading =
                field.heading().replaceAll("(?i)[(\\[][^()\\[\\]]{0,40}(hub|height|bin)[^()\\[\\]]{0,40}[)\\]]", "");
        String shown = NameAndUnit.unitOf("speed " + heading.strip(), Quantity.SPEED);
        return table.header().unit(new TableField(Column.WIND_SPEED, field.index(), "wind speed (" + shown + ")"));
    }
}
