package io.sunfleet.io.internal.column;

import io.sunfleet.core.internal.Notes;
import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.io.TableOptions.Outcome;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the user has said about a file, as the readers see it. {@code TableOptions} wraps one, and checks its values.
 *
 * @param values what was said of this file, which overrides it
 * @param fallbacks what counts only where the file is silent, the preferred first
 * @param listener who takes the reader's notes, if they are not to be logged
 */
public record ReadSettings(
        Map<Setting<?>, Object> values, List<Fallback> fallbacks, Optional<Consumer<String>> listener) {
    /** The settings that leave everything to the file. */
    public static final ReadSettings NONE = new ReadSettings(Map.of(), List.of(), Optional.empty());

    /** Copies the collections. */
    public ReadSettings {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        fallbacks = List.copyOf(fallbacks);
    }

    /**
     * Settings that several files share.
     *
     * @param settings what they say
     * @param listener who hears what became of them
     */
    public record Fallback(ReadSettings settings, Consumer<Outcome> listener) {}

    /** Returns these settings with one more, or one changed. */
    public <T> ReadSettings with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
        changed.put(setting, value);
        return new ReadSettings(changed, fallbacks, listener);
    }

    /** Returns these settings with a further fallback, and with that one's own fallbacks after it. */
    public ReadSettings orElse(Fallback fallback) {
        List<Fallback> all = new ArrayList<>(fallbacks);
        all.add(fallback);
        all.addAll(fallback.settings().fallbacks());
        return new ReadSettings(values, all, listener);
    }

    /** Returns these settings with another listener. */
    public ReadSettings tellingNotesTo(Consumer<String> other) {
        return new ReadSettings(values, fallbacks, Optional.of(other));
    }

    /** Passes on a sentence about what a reader assumed or left out. */
    public void note(String sentence) {
        listener.orElse(Notes::warn).accept(sentence);
    }

    /** Passes on a note of which a file is the subject. The words follow its name, and have no full stop. */
    public void note(Path file, String words) {
        note(file.getFileName() + " " + words + ".");
    }

    /** Returns what was said of this very file. */
    public <T> Optional<T> given(Setting<T> setting) {
        return Optional.ofNullable(values.get(setting)).map(setting.type()::cast);
    }

    /** Returns what a fallback would say, without using it. */
    public <T> Optional<T> offered(Setting<T> setting) {
        return offering(setting).flatMap(fallback -> fallback.settings().given(setting));
    }

    /** Returns what was said of this very file, else what a fallback would say, without using that. */
    public <T> Optional<T> givenOrOffered(Setting<T> setting) {
        return given(setting).or(() -> offered(setting));
    }

    private Optional<Fallback> offering(Setting<?> setting) {
        return fallbacks.stream()
                .filter(fallback -> fallback.settings().values().containsKey(setting))
                .findFirst();
    }

    /** Tells the fallback that offers a setting, if one does, what became of it. */
    public void report(Setting<?> setting, Outcome outcome) {
        offering(setting).ifPresent(fallback -> fallback.listener().accept(outcome));
    }

    /** Returns a setting that the file leaves open. */
    public <T> Optional<T> get(Setting<T> setting) {
        return settle(setting, Optional.empty());
    }

    /** Returns what was said of this very file, else what the file states, else what a fallback says. */
    public <T> Optional<T> settle(Setting<T> setting, Optional<T> stated) {
        if (values.containsKey(setting)) {
            return given(setting);
        }
        Optional<T> offered = offered(setting);
        if (!offered.equals(stated)) {
            report(setting, stated.isEmpty() ? Outcome.USED : Outcome.OVERRULED);
        }
        return stated.or(() -> offered);
    }

    /** Returns the zone for stamps that state none. */
    public Optional<ZoneId> zone() {
        return get(Setting.ZONE);
    }

    /** Returns the step for a file that shows none. */
    public Optional<Duration> step() {
        return get(Setting.STEP);
    }

    /** Returns the order for dates that show none. */
    public Optional<DateOrder> dateOrder() {
        return get(Setting.DATE_ORDER);
    }

    /** Returns the decimal mark for numbers that show none. */
    public Optional<Character> decimalMark() {
        return get(Setting.DECIMAL_MARK);
    }

    /** Returns the year in which to date a typical year. */
    public Optional<Integer> typicalYear() {
        return get(Setting.TYPICAL_YEAR);
    }

    /** Returns the id of the one system or turbine to read from a file of several. */
    public Optional<String> id() {
        return get(Setting.ID);
    }

    /** Returns what to do with two values for one time and place. */
    public Duplicates duplicates() {
        return get(Setting.DUPLICATES).orElse(Duplicates.REFUSE);
    }

    /** Returns the heading that was given for a column of this very file. */
    public Optional<String> heading(Column column) {
        return given(Setting.heading(column));
    }

    /** Returns the unit that was given for a column of this very file. */
    public Optional<String> unit(Column column) {
        return given(Setting.unit(column));
    }

    /** Returns whether a heading or a unit was given for a column, which shows that the user wants it read. */
    public boolean names(Column column) {
        return heading(column).isPresent() || unit(column).isPresent();
    }
}
