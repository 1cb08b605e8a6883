package io.sunfleet.io.internal.container;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.source.BinaryLimits;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.ScratchFiles;
import io.sunfleet.io.internal.source.ZipArchives;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Writes the sheets of an .xlsx file as comma-separated text, in which a line's number is its row's. */
final class Workbook {
    /** The member by which an archive is known to be a workbook. */
    static final String PART = "xl/workbook.xml";

    /** The most rows that a sheet can have. */
    private static final int ROWS = 1 << 20;

    private static final Pattern STYLES = Pattern.compile("xl/styles\\.xml");
    private static final Pattern FROM_1904 = Pattern.compile("date1904=[\"'](1|true)");

    private Workbook() {}

    /** Returns each sheet as a temporary file. A hidden one is left out, unless the settings name it. */
    static List<InputFile> sheets(InputFile file, ReadSettings settings, ScratchFiles scratch) throws IOException {
        Path content = file.toDisk(scratch);
        try {
            ZipArchives.verify(content, BinaryLimits.WORKBOOK_BYTES);
        } catch (FileFault e) {
            throw e.in(file.name());
        }
        String named = settings.givenOrOffered(Setting.SHEET).orElse("");
        List<InputFile> sheets = new ArrayList<>();
        // Formats tell dates from numbers, but the library fails if it is asked for them where there are none.
        boolean formats = ZipArchives.holds(content, STYLES);
        try (ReadableWorkbook book = new ReadableWorkbook(content.toFile(), new ReadingOptions(formats, true))) {
            SheetCells cells = new SheetCells(countsFrom1904(content, scratch));
            for (Sheet sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE || named.equalsIgnoreCase(sheet.getName())) {
                    Path name = InputFile.nameOf(file.name() + "/" + sheet.getName());
                    sheets.add(InputFile.copy(name, write(name, sheet, cells, scratch.newFile())));
                } else {
                    settings.note(file.name(), "has a hidden sheet, left out: " + sheet.getName());
                }
            }
        } catch (SunfleetException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library has no one exception for a damaged part.
            throw new FileFault(
                    file.name(),
                    "it is not a sound .xlsx workbook",
                    "Save it again as .xlsx, or save the sheet as CSV");
        }
        // Where no sheet is chosen, an only one goes by the workbook's name.
        return sheets.size() == 1 && named.isEmpty()
                ? List.of(InputFile.copy(file.name(), sheets.get(0).toDisk(scratch)))
                : sheets;
    }

    /** The library knows only "true", where spreadsheets write "1", and would put every date four years early. */
    private static boolean countsFrom1904(Path content, ScratchFiles scratch) throws IOException {
        Map<String, Path> parts = ZipArchives.unpack(content, Pattern.compile(PART), InputLimits.JSON_BYTES, scratch);
        try (InputStream xml = Files.newInputStream(requireNonNull(parts.get(PART)))) {
            return FROM_1904
                    .matcher(new String(xml.readNBytes(1 << 16), StandardCharsets.ISO_8859_1))
                    .find();
        }
    }

    private static Path write(Path name, Sheet sheet, SheetCells cells, Path target) throws IOException {
        try (Stream<Row> rows = sheet.openStream();
                Writer text = Files.newBufferedWriter(target, StandardCharsets.UTF_8)) {
            text.write('\ufeff');
            int line = 1;
            int width = 0;
            long chars = 0;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
                Row row = each.next();
                List<String> texts = cells.of(row);
                // A sheet stores no empty cell, but a table's rows must be as wide as its header.
                width = Math.max(width, texts.size());
                String written = String.join(",", texts) + ",".repeat(Math.max(0, width - Math.max(1, texts.size())));
                chars += written.length();
                if (Math.max(line, row.getRowNum()) > ROWS || chars > BinaryLimits.WORKBOOK_BYTES) {
                    throw new FileFault(name, "the sheet is larger than a spreadsheet can be", "Save it as CSV");
                }
                for (; line < row.getRowNum(); line++) {
                    text.write('\n');
                }
                text.write(written + "\n");
            }
        }
        return target;
    }
}
