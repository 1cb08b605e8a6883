package io.sunfleet.examples.launcher;

import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a table does not say about itself. They apply to every table of a command. */
final class TableFlags {
    private static final Pattern OPTION = Pattern.compile("(?:TableOptions\\.|\\b)with"
            + "(Zone|Label|Step|DateOrder|DecimalMark|Charset|Duplicates|Column|Unit|TypicalYear)\\b");

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "Zone of stamps that have none, such as Europe/London.")
    @Nullable
    ZoneId zone;

    @Option(names = "--label", paramLabel = "PART", description = "What a stamp marks: start, middle or end.")
    TableOptions.@Nullable Label label;

    @Option(names = "--step", paramLabel = "DURATION", description = "Length of an interval, such as PT30M.")
    @Nullable
    Duration step;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "One of ${COMPLETION-CANDIDATES}.")
    TableOptions.@Nullable DateOrder dateOrder;

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "Point or comma, as the character.")
    @Nullable
    Character decimalMark;

    @Option(names = "--charset", paramLabel = "NAME", description = "Encoding of files with no byte-order mark.")
    @Nullable
    Charset charset;

    @Option(
            names = "--duplicates",
            paramLabel = "RULE",
            description = "For conflicting rows: ${COMPLETION-CANDIDATES}.")
    TableOptions.@Nullable Duplicates duplicates;

    @Option(names = "--typical-year", paramLabel = "YEAR", description = "Year to date a typical year in.")
    @Nullable
    Integer typicalYear;

    @Option(names = "--column", paramLabel = "COLUMN=HEADING", description = "Where a column is, such as ghi=Rad.")
    Map<Column, String> headings = new LinkedHashMap<>();

    @Option(names = "--unit", paramLabel = "COLUMN=UNIT", description = "A column's unit, such as capacity=kWp.")
    Map<Column, String> units = new LinkedHashMap<>();

    /** Rewrites the readers' advice, such as {@code TableOptions.withDateOrder}, as the flag that does the same. */
    static String inTermsOfFlags(String message) {
        return OPTION.matcher(message.replace("the points to WeatherFiles.read", "the points with --points"))
                .replaceAll(option ->
                        "-" + option.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
    }

    TableOptions options() {
        TableOptions options = TableOptions.defaults();
        options = zone == null ? options : options.withZone(zone);
        options = label == null ? options : options.withLabel(label);
        options = step == null ? options : options.withStep(step);
        options = dateOrder == null ? options : options.withDateOrder(dateOrder);
        options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
        options = charset == null ? options : options.withCharset(charset);
        options = duplicates == null ? options : options.withDuplicates(duplicates);
        options = typicalYear == null ? options : options.withTypicalYear(typicalYear);
        for (Map.Entry<Column, String> heading : headings.entrySet()) {
            options = options.withColumn(heading.getKey(), heading.getValue());
        }
        for (Map.Entry<Column, String> unit : units.entrySet()) {
            options = options.withUnit(unit.getKey(), unit.getValue());
        }
        return options;
    }
}
