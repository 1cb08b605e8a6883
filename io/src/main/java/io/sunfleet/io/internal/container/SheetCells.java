package io.sunfleet.io.internal.container;

import io.sunfleet.core.internal.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** Spells the cells of a sheet as a CSV file would: dates in ISO 8601, and numbers in full with a decimal point. */
final class SheetCells {
    private static final int SECONDS_A_DAY = 86_400;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** Quoted text, escapes, colours and locales, whose letters say nothing of a number's kind. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^]]*+]|general");

    /** The day numbered 1 is in 1900 or 1904, and no date is later than this many. */
    private static final double LAST_DAY = 2_958_465;

    private final LocalDateTime dayZero;
    private final Map<String, Kind> kinds = new HashMap<>();

    private enum Kind {
        NUMBER,
        PERCENTAGE,
        DATE,
        TIME_OF_DAY,
        DATE_AND_TIME
    }

    SheetCells(boolean countsFrom1904) {
        dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** Returns a row's cells, quoted where they need it, up to the last that is not empty. */
    List<String> of(Row row) {
        List<String> texts = new ArrayList<>();
        for (Cell cell : row) {
            texts.add(cell == null ? "" : quoted(text(cell)));
        }
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        return texts;
    }

    private static String quoted(String text) {
        String oneLine = text.replace('\n', ' ').replace('\r', ' ');
        return oneLine.contains(",") || oneLine.contains("\"") ? '"' + oneLine.replace("\"", "\"\"") + '"' : oneLine;
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number.doubleValue(), kindOf(cell));
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            // Programs that write formulas often store no result, which must not pass for a blank.
            return "=" + cell.getFormula();
        }
        return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    }

    private String number(double value, Kind kind) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        if (kind == Kind.PERCENTAGE) {
            return BigDecimal.valueOf(value)
                            .movePointRight(2)
                            .stripTrailingZeros()
                            .toPlainString() + "%";
        }
        if (kind == Kind.NUMBER || value < 0 || value > LAST_DAY) {
            return Text.number(value);
        }
        long seconds = Math.round(value * SECONDS_A_DAY);
        if (kind == Kind.TIME_OF_DAY && seconds <= SECONDS_A_DAY) {
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        LocalDateTime stamp = dayZero.plusSeconds(seconds);
        return kind == Kind.DATE && seconds % SECONDS_A_DAY == 0
                ? stamp.toLocalDate().toString()
                : STAMP.format(stamp);
    }

    private Kind kindOf(Cell cell) {
        String format = cell.getDataFormatString();
        if (format != null) {
            return kinds.computeIfAbsent(format, SheetCells::kindOf);
        }
        // The built-in formats that have no pattern are the dates of East Asian locales.
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Kind.DATE : Kind.NUMBER;
    }

    private static Kind kindOf(String format) {
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean date = codes.contains("d") || codes.contains("y");
        if (codes.contains("h") || codes.contains("s")) {
            return date ? Kind.DATE_AND_TIME : Kind.TIME_OF_DAY;
        }
        if (date) {
            return Kind.DATE;
        }
        return codes.contains("%") ? Kind.PERCENTAGE : Kind.NUMBER;
    }
}
