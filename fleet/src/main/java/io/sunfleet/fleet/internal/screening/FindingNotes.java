package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Puts findings into few sentences. */
public final class FindingNotes {
    private static final int MOST_OF_A_KIND = 4;

    private FindingNotes() {}

    /** Returns the notes of the first few findings of each kind, and a count of the rest. */
    public static List<String> of(List<Finding> findings) {
        return summarise(findings, kind -> "");
    }

    /** Does as {@link #of}, and says what a job, such as "the validation", did about a meter's findings. */
    public static List<String> asTreatedBy(String job, List<Finding> findings) {
        return summarise(findings, kind -> switch (kind) {
            case CLOCK_SHIFT -> " Those readings were realigned for " + job + ".";
            case REVERSED_SIGN -> " The sign was turned round for " + job + ".";
            case STUCK, SPIKE, OUTPUT_AT_NIGHT, ABOVE_CAPACITY -> " Those readings were set aside in " + job + ".";
            case CAPACITY_STEP, CAPACITY_TOO_LOW -> " The readings were used as they are in " + job + ".";
            default -> "";
        });
    }

    /** Does some work. If it is refused, the refusal also says what was found, which may be the cause. */
    public static <T> T explaining(List<Finding> findings, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException refusal) {
            throw findings.isEmpty()
                    ? refusal
                    : new InvalidInputException(refusal.getMessage() + ". " + String.join(" ", of(findings)));
        }
    }

    private static List<String> summarise(List<Finding> findings, Function<Finding.Kind, String> treatment) {
        List<String> notes = new ArrayList<>();
        findings.stream()
                .collect(Collectors.groupingBy(Finding::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, alike) -> {
                    int named = alike.size() <= MOST_OF_A_KIND ? alike.size() : MOST_OF_A_KIND - 1;
                    alike.subList(0, named).forEach(finding -> notes.add(finding.note() + treatment.apply(kind)));
                    if (named < alike.size()) {
                        notes.add(count(kind, alike.subList(named, alike.size())) + treatment.apply(kind));
                    }
                });
        return List.copyOf(notes);
    }

    private static String count(Finding.Kind kind, List<Finding> rest) {
        long intervals = rest.stream()
                .flatMap(finding -> finding.period().stream())
                .mapToLong(TimeGrid::count)
                .sum();
        List<String> ids = rest.stream()
                .flatMap(finding -> finding.siteIds().stream())
                .distinct()
                .toList();
        return "There are " + rest.size() + " more findings of the kind '"
                + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "'"
                + (intervals == 0 ? "" : ", over " + Text.count(intervals, "interval"))
                + (ids.isEmpty() ? "" : ", at " + Text.some(ids)) + ".";
    }
}
