package io.sunfleet.io.internal.curve;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the library {@code Wind Turbines.csv} of NREL's System Advisor Model. A row has a name, a rating in kW, a
 * diameter, a class, and lists of speeds and of kW. Some names have a comma and no quotes, so cells are counted from
 * the lists.
 */
final class SamTurbines {
    private static final Pattern HEADER = Pattern.compile(
            "(?im)^\"?Name\"?([,;\t]) ?\"?kW Rating\\W.{0,80}Wind Speed Array\\W{1,4}Power Curve Array");
    private static final int CELLS_BEFORE_LISTS = 4;

    private SamTurbines() {}

    static boolean areIn(String text) {
        return HEADER.matcher(text).find();
    }

    static ListedCurve read(Path file, ReadSettings settings, String text) {
        String separator =
                HEADER.matcher(text).results().findFirst().orElseThrow().group(1);
        List<String> lines = text.lines().toList();
        List<Row> rows = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).contains("|"))
                .mapToObj(i -> Row.of(file, i + 1, lines.get(i), separator))
                .toList();
        Row row = rows.get(CurveChoice.among(rows.stream().map(Row::name).toList(), file, settings));
        String[] speeds = row.speeds().split("\\|", -1);
        String[] powers = row.powers().split("\\|", -1);
        if (speeds.length != powers.length) {
            throw new FileFault(
                    file,
                    row.line(),
                    "",
                    "there are " + speeds.length + " speeds but " + Text.count(powers.length, "power"),
                    "Give a power for each speed");
        }
        List<CurvePoint> points = IntStream.range(0, speeds.length)
                .mapToObj(i -> new CurvePoint(
                        row.line(),
                        CurvePoint.requiredNumber(speeds[i], file, row.line(), "Wind Speed Array"),
                        CurvePoint.requiredNumber(powers[i], file, row.line(), "Power Curve Array")))
                .toList();
        return ListedCurve.ofFormat(points, settings, "kW", CurvePoint.number(row.rating()), Double.NaN);
    }

    private record Row(long line, String name, String rating, String speeds, String powers) {
        static Row of(Path file, long line, String text, String separator) {
            List<String> cells = Arrays.asList(text.replace("\"", "").split(separator, -1));
            // A class such as IIb|IIIa may look like a list too, so the last one is looked for.
            int lists = IntStream.range(CELLS_BEFORE_LISTS, cells.size() - 1)
                    .filter(i -> cells.get(i + 1).contains("|"))
                    .max()
                    .orElseThrow(() -> new FileFault(
                            file, line, "", "the row has too few cells", "Restore the library, or remove the row"));
            int rating = lists - CELLS_BEFORE_LISTS + 1;
            return new Row(
                    line,
                    String.join(separator, cells.subList(0, rating)).strip(),
                    cells.get(rating),
                    cells.get(lists),
                    cells.get(lists + 1));
        }
    }
}
