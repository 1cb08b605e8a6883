package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.examples.launcher.input.Advice;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.fleet.MeteredSystem;
import io.sunfleet.io.Column;
import io.sunfleet.io.Input;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.TableOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** Reads the power of metered systems, and gives each system its own. */
final class SampleFiles {
    private static final String UNIT_FLAG = "--unit power.generation=";
    private static final int MOST_NAMED = 10;

    private SampleFiles() {}

    /** Reads a long or wide table, which is in MW unless it or an option says otherwise. */
    static Map<String, Series> readPower(Input input, TableOptions options, Reading reading) {
        AtomicBoolean assumed = new AtomicBoolean();
        Map<String, Series> power = PowerFiles.readSystems(
                input,
                options.orElse(
                        TableOptions.defaults().withUnit(Column.GENERATION, "MW"),
                        outcome -> assumed.compareAndSet(false, outcome == TableOptions.Outcome.USED)));
        if (assumed.get()) {
            reading.note("Power with no stated unit was taken as MW; " + UNIT_FLAG + "UNIT says otherwise.");
        }
        return power;
    }

    /** Pairs systems and meters by id, and notes those that are left out. An only meter is that of an only system. */
    static List<MeteredSystem> pair(List<Site> systems, Map<String, Series> power, Reading reading) {
        Map<String, Series> byId = systems.size() == 1 && power.size() == 1
                ? Map.of(systems.get(0).id(), power.values().iterator().next())
                : power;
        Set<String> ids = systems.stream().map(Site::id).collect(Collectors.toCollection(LinkedHashSet::new));
        if (Collections.disjoint(ids, byId.keySet())) {
            throw new InvalidInputException("no id of --systems (" + some(ids) + ") is among those of --power ("
                    + some(power.keySet()) + "); give each system the same id in both");
        }
        if (!byId.keySet().equals(power.keySet())) {
            reading.note("The only meter, " + some(power.keySet()) + ", was taken as that of " + some(ids) + ".");
        }
        noteUnpaired("These systems have no power, and were left out: ", ids, byId.keySet(), reading);
        noteUnpaired("This power is of none of the systems, and was left out: ", byId.keySet(), ids, reading);
        return plausible(systems, byId, reading);
    }

    static void noteUnpaired(String words, Set<String> ids, Set<String> others, Reading reading) {
        List<String> alone = ids.stream().filter(id -> !others.contains(id)).toList();
        if (!alone.isEmpty()) {
            reading.note(words + some(alone) + ".");
        }
    }

    /** A few systems that cannot give their power have a wrong capacity. If half cannot, the unit is wrong. */
    static List<MeteredSystem> plausible(List<Site> systems, Map<String, Series> power, Reading reading) {
        List<MeteredSystem> sample = new ArrayList<>();
        Map<String, String> refusals = new LinkedHashMap<>();
        for (Site system : systems) {
            try {
                Optional.ofNullable(power.get(system.id()))
                        .ifPresent(own -> sample.add(new MeteredSystem(system, own)));
            } catch (InvalidInputException e) {
                refusals.put(system.id(), Advice.asFlags(String.valueOf(e.getMessage()), "power"));
            }
        }
        if (refusals.size() >= sample.size()) {
            String first = refusals.values().iterator().next();
            throw new InvalidInputException(
                    first.endsWith("kW or W") ? first + ". If so, say which, as with " + UNIT_FLAG + "kW" : first);
        }
        refusals.forEach((id, reason) ->
                reading.note("Metered system " + id + " was set aside: " + reason + (reason.endsWith(".") ? "" : ".")));
        return sample;
    }

    static String some(Collection<String> ids) {
        String first = ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return ids.size() > MOST_NAMED ? first + " and others, " + ids.size() + " in all" : first;
    }
}
