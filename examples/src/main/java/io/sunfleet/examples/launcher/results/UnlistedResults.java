package io.sunfleet.examples.launcher.results;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises the results of versions that wrote no manifest. A file counts only if it has a result's name and form,
 * lies beside a file that only its command writes, and was last changed while that command ran. New results are all in
 * manifests, so these lists never grow.
 */
final class UnlistedResults {
    /** A run had written its files within this time, and a second more for each megabyte. */
    private static final Duration WRITING = Duration.ofSeconds(3);

    private static final Pattern DRAFT = Pattern.compile("\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");
    private static final String FEATURES = "\\{\"type\":\"FeatureCollection\",\"features\":\\[\\{\"type\":\"Feature\",";

    /** Every table has a number or a blank in its last column. */
    private static final Pattern LAST_CELL = Pattern.compile("(-?\\d+(\\.\\d+)?)?");

    private static final Form REPORT = page("report.html", "</footer>");
    private static final Form INDEX = page("index.html", "studies of Northern Ireland");
    private static final String WEATHER = "time_end_utc,id,[a-z0-9_,]+";
    private static final String POINTS = "id,latitude,longitude(,altitude_m)?";

    /** The files of each command, starting with the one that tells it. */
    private static final List<List<Form>> COMMANDS = List.of(
            List.of(
                    text("cells.geojson", FEATURES + "\"properties\":\\{\"number\":1,\"name\":.*\\]\\}\n"),
                    table("total.csv", "time_end_utc,power_mw"),
                    table("validation.csv", "period,intervals,rmse_mw,nrmse_kw_kwp,.*")
                            .optional(),
                    table("cells.csv", "time_end_utc,cell_1_mw.*").optional(),
                    table("site_power.csv", "time_end_utc,.*_mw\"?").optional(),
                    REPORT.optional()),
            List.of(table("band.csv", "time_end_utc,p10_mw,p50_mw,p90_mw"), saved("calibration.json", "calibration")),
            List.of(
                    table("losses.csv", "step,change_kwh,change_percent,remaining_kwh"),
                    table("power.csv", "time_end_utc,poa_w_m2,module_temp_c,dc_kw,ac_kw"),
                    table("months.csv", "month,ac_kwh,coverage"),
                    saved("system.json", "system"),
                    REPORT),
            List.of(REPORT, table("smoothed.csv", "time(_end)?_utc,.*")),
            List.of(
                    table("modules.csv", "scenario,string,module,loss_kwh"),
                    table("summary.csv", "scenario,energy_kwh,unshaded_kwh,.*"),
                    table("power.csv", ".*"),
                    REPORT),
            List.of(
                    table("variance.csv", "id,latitude,longitude,variance_share"),
                    table("stations.csv", POINTS),
                    table("errors.csv", "stations,rmse_percent").optional(),
                    text("strata.geojson", FEATURES + "\"properties\":\\{\"id\":.*\\]\\}\n")
                            .optional(),
                    REPORT),
            List.of(
                    table("summary.csv", "statistic,value,standard_error"),
                    saved("model.json", "weather-model"),
                    table("weather.csv", WEATHER),
                    table("power.csv", "time_end_utc,power_mw"),
                    table("scenarios.csv", "scenario,statistic,value,standard_error")
                            .optional(),
                    REPORT),
            List.of(table("total.csv", "time_end_utc,curtailed_mw,raw_mw,smoothed_mw"), REPORT),
            List.of(
                    table("illustrative-sites.csv", "id,latitude,longitude,capacity_mw"),
                    text("illustrative-outline.geojson", FEATURES + ".*\\]\\}\n"),
                    table("points.csv", POINTS),
                    table("synthetic-weather.csv", WEATHER)),
            List.of(INDEX));

    private static final List<String> DEMO_FOLDERS =
            List.of("inputs", "fleet", "curtail", "yield", "shade", "network", "simulate");

    private final Path folder;

    UnlistedResults(Path folder) {
        this.folder = folder;
    }

    /** Returns the names of the results. */
    Set<String> files() throws IOException {
        Set<String> names = new LinkedHashSet<>();
        for (List<Form> command : COMMANDS) {
            if (has(command.get(0))) {
                names.addAll(writtenWithTheFirst(command));
            }
        }
        return names;
    }

    private List<String> writtenWithTheFirst(List<Form> command) throws IOException {
        List<Form> found = new ArrayList<>();
        Duration writing = WRITING;
        for (Form form : command) {
            if (has(form)) {
                found.add(form);
                writing = writing.plusMillis(Files.size(folder.resolve(form.name())) / 1000);
            }
        }
        List<String> names = new ArrayList<>();
        for (Form form : found) {
            Duration later = Duration.between(modified(command.get(0).name()), modified(form.name()));
            // A file that not every run wrote may be that of an earlier run.
            if ((form.isOptional() ? later : later.abs()).compareTo(writing) <= 0) {
                names.add(form.name());
            }
        }
        // With nothing of its own time beside it, the first file is a copy or has been edited.
        return names.size() > 1 || command.size() == 1 ? names : List.of();
    }

    /** Returns the folders of a demo's results. */
    List<String> subfolders() throws IOException {
        return has(INDEX) ? DEMO_FOLDERS : List.of();
    }

    /** Returns the names of the temporary files that a killed run left. */
    List<String> draftsAbandonedBefore(Instant time) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (String name :
                    files.map(file -> String.valueOf(file.getFileName())).toList()) {
                if (DRAFT.matcher(name).matches() && modified(name).isBefore(time)) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    private Instant modified(String name) throws IOException {
        return Files.getLastModifiedTime(folder.resolve(name), NOFOLLOW_LINKS).toInstant();
    }

    private boolean has(Form form) throws IOException {
        Path file = folder.resolve(form.name());
        return Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.isReadable(file)
                && form.content().fits(file);
    }

    private static Form table(String name, String header) {
        return new Form(name, false, file -> {
            try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
                String first = lines.readLine();
                if (first == null || !first.matches(header)) {
                    return false;
                }
                long bytes = first.length() + 1L;
                for (String row = lines.readLine(); row != null; row = lines.readLine()) {
                    if (!isRow(row, first)) {
                        return false;
                    }
                    bytes += row.length() + 1;
                }
                // Otherwise the lines do not all end in one line feed.
                return bytes == Files.size(file);
            }
        });
    }

    private static boolean isRow(String row, String header) {
        boolean quoted = row.contains("\"") || header.contains("\"");
        return (quoted || commas(row) == commas(header))
                && LAST_CELL.matcher(row.substring(row.lastIndexOf(',') + 1)).matches();
    }

    private static long commas(String line) {
        return line.chars().filter(character -> character == ',').count();
    }

    private static Form page(String name, String words) {
        return text(name, "<!DOCTYPE html>\n.*?<footer>Made with Sunfleet\\..*?" + words + ".*</html>\n");
    }

    private static Form saved(String name, String format) {
        return text(name, "\\{\n {2}\"format\" : \"sunfleet-" + format + "\",\n.*\\}\n");
    }

    private static Form text(String name, String form) {
        Pattern whole = Pattern.compile(form, Pattern.DOTALL);
        return new Form(
                name,
                false,
                file -> Files.size(file) < Runtime.getRuntime().maxMemory() / 4
                        && whole.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                                .matches());
    }

    private interface Content {
        boolean fits(Path file) throws IOException;
    }

    private record Form(String name, boolean isOptional, Content content) {
        Form optional() {
            return new Form(name, true, content);
        }
    }
}
