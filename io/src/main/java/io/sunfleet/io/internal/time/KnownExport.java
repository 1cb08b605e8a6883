package io.sunfleet.io.internal.time;

import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.table.TableHeader;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Exports whose publishers fix what their stamps mean, and do not say so in the file. */
enum KnownExport {
    /** Sheffield Solar's estimates for Great Britain. */
    PV_LIVE(Label.END, "", "(?=.*\\b(gsp|pes)_id\\b).*\\bdatetime_(gmt|utc)\\b"),

    /** The British system operator's demand data, by settlement periods from local midnight. */
    NESO(Label.START, "Europe/London", "(?=.*settlement.?period).*embedded.?solar"),

    /** The German regulator's market data. */
    SMARD(
            Label.START,
            "Europe/Berlin",
            "(datum|date|start date)\\b.*\\[mwh?] (original|berechnete|calculated)"
                    + "|(datum|date)\\b.*biomasse? ?\\[mwh?]"),

    /** The reports of Enphase's portal. */
    ENPHASE(Label.START, "", "date/time\\|energy produced \\(k?wh\\)"),

    /** The logs of SMA's inverters, whose power is the rise of the counter up to the stamp. */
    SMA(Label.END, "", ".*version csv\\d"),

    /** Campbell Scientific's loggers, which write a row when its interval is over. */
    TOA5(Label.END, "", "\"?toa5\\b"),

    /** NREL's Measurement and Instrumentation Data Center, which heads the time with its zone. */
    MIDC(Label.END, "", "date \\(mm/dd/yyyy\\)\\|[a-z]st\\|");

    private final Label label;
    private final String zone;

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    private final Pattern signature;

    KnownExport(Label label, String zone, String signature) {
        this.label = label;
        this.zone = zone;
        this.signature = Pattern.compile(signature, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }

    /** Recognises an export by its headings, with vertical bars between them, or by the text above those. */
    static Optional<KnownExport> of(TableHeader header) {
        List<String> texts = List.of(String.join("|", header.headings()), header.preamble());
        return Stream.of(values())
                .filter(export -> texts.stream()
                        .anyMatch(text -> export.signature.matcher(text).lookingAt()))
                .findFirst();
    }

    Label label() {
        return label;
    }

    Optional<ZoneId> zone() {
        return zone.isEmpty() ? Optional.empty() : Optional.of(ZoneId.of(zone));
    }
}
