package io.sunfleet.io.internal.curve;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.TextInput;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableHeader;
import io.sunfleet.stochastic.PowerCurve;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Reads one power curve from a file of any known layout. */
public final class CurveFile {
    /** Four times the largest public library, which has 121 turbines at every 0.01 m/s. */
    private static final long MOST_BYTES = 16L << 20;

    private CurveFile() {}

    /** Reads the curve, and notes what had to be assumed or repaired. */
    public static PowerCurve read(InputFile input, ReadSettings settings) {
        Path file = input.name();
        ListedCurve listed = TextInput.read(input, settings, MOST_BYTES, text -> list(file, settings, text));
        List<CurvePoint> points = new CurveRepair(file, settings).repair(listed.points());
        try {
            return new CurveScale(file, settings, listed).curveThrough(points);
        } catch (InvalidInputException e) {
            throw new FileFault(file, String.valueOf(e.getMessage()), "Correct the curve");
        }
    }

    private static ListedCurve list(Path file, ReadSettings settings, Reader source) throws IOException {
        StringWriter whole = new StringWriter();
        source.transferTo(whole);
        String text = whole.toString();
        if (WaspTurbine.isIn(text)) {
            return WaspTurbine.read(file, settings, text);
        }
        if (SamTurbines.areIn(text)) {
            return SamTurbines.read(file, settings, text);
        }
        Predicate<String> isHeading = TableHeader.recogniser(settings, List.of(Column.WIND_SPEED, Column.GENERATION))
                .or(CurveHeadings::isKnown);
        return Table.open(file, settings, isHeading, new StringReader(text))
                .readWith(table -> CurveRows.areIn(table) ? CurveRows.read(table) : new CurveColumns(table).read());
    }
}
