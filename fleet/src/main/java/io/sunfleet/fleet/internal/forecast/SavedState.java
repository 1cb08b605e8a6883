package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.learning.StateTree;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Turns a forecaster's state into plain values and back, and refuses one that was made for another forecaster. */
public final class SavedState {
    private static final String REMEDY = "; build the forecaster as it was when the state was saved, or start anew";

    private SavedState() {}

    /** Returns what a state holds that later forecasts need. */
    public static Map<String, Object> of(ForecastState state, ForecastFleet fleet) {
        StateTree tree = new StateTree();
        settingsOf(fleet).forEach(tree::put);
        List<StateTree> places = new ArrayList<>();
        for (int place = 0; place < fleet.total(); place++) {
            places.add(new StateTree()
                    .put("id", fleet.idOf(place))
                    .put("at", positionOf(fleet.place(place).site())));
        }
        places.add(new StateTree());
        if (state.hasWeather()) {
            Outlook whole = state.outlook();
            save(whole.since(state.lastReading().orElse(whole.issued()), state.unsettled()), tree, places);
            state.meters().forEach(meter -> places.get(meter.place()).put("meter", meter.save()));
        }
        return tree.put("total", places.get(fleet.total()))
                .putChildren("sites", places.subList(0, fleet.sites()))
                .putChildren("sample", places.subList(fleet.sites(), fleet.total()))
                .toMap();
    }

    private static void save(Outlook outlook, StateTree tree, List<StateTree> places) {
        TimeGrid grid = outlook.weather().grid();
        tree.put(
                "weather",
                new StateTree()
                        .put("first_issued", outlook.anchor().toString())
                        .put("last_issued", outlook.issued().toString())
                        .put("start", grid.start().toString())
                        .put("end", grid.end().toString())
                        .put("step", grid.step().toString())
                        .putTexts("notes", outlook.notes())
                        .putChildren("points", PastWeather.save(outlook.weather())));
        for (int place = 0; place < places.size(); place++) {
            outlook.powers().get(place).saveTo(places.get(place), "expected");
            if (!outlook.spreads().isEmpty()) {
                outlook.spreads().get(place).saveTo(places.get(place), "spread");
            }
        }
    }

    /** Returns the state that some plain values describe. */
    public static ForecastState read(Map<String, ?> saved, ForecastFleet fleet) {
        StateTree tree = StateTree.of(saved);
        settingsOf(fleet).forEach((name, own) -> {
            if (!tree.text(name).equals(own)) {
                throw new InvalidInputException("the state was saved with another " + name + " (" + tree.text(name)
                        + ") than this forecaster has (" + own + ")" + REMEDY);
            }
        });
        List<StateTree> places = new ArrayList<>(matching(tree.children("sites"), "fleet", fleet, 0, fleet.sites()));
        places.addAll(matching(tree.children("sample"), "sample", fleet, fleet.sites(), fleet.total()));
        places.add(tree.child("total"));
        if (!tree.has("weather")) {
            return ForecastState.EMPTY;
        }
        SortedMap<Integer, Meter> meters = new TreeMap<>();
        for (int place = 0; place < places.size(); place++) {
            if (places.get(place).has("meter")) {
                meters.put(place, Meter.load(place, places.get(place).child("meter"), fleet));
            }
        }
        return new ForecastState(outlookOf(tree.child("weather"), places), meters, new TreeMap<>());
    }

    private static Outlook outlookOf(StateTree weather, List<StateTree> places) {
        TimeGrid grid = TimeGrid.between(weather.instant("start"), weather.instant("end"), weather.duration("step"));
        return new Outlook(
                PastWeather.load(weather.children("points"), grid),
                weather.instant("last_issued"),
                weather.instant("first_issued"),
                places.stream().map(place -> Vintages.load(place, "expected")).toList(),
                places.get(0).has("spread")
                        ? places.stream()
                                .map(place -> Vintages.load(place, "spread"))
                                .toList()
                        : List.of(),
                weather.texts("notes"));
    }

    /** Returns the saved trees of some places in their order, if those are just the places that were saved. */
    private static List<StateTree> matching(
            List<StateTree> saved, String kind, ForecastFleet fleet, int from, int until) {
        Map<String, StateTree> byId = new HashMap<>();
        saved.forEach(place -> byId.put(place.text("id"), place));
        List<StateTree> found = new ArrayList<>();
        TreeSet<String> unlike = new TreeSet<>();
        for (int place = from; place < until; place++) {
            StateTree tree = byId.remove(fleet.idOf(place));
            if (tree == null
                    || !tree.text("at").equals(positionOf(fleet.place(place).site()))) {
                unlike.add(fleet.idOf(place));
            } else {
                found.add(tree);
            }
        }
        unlike.addAll(byId.keySet());
        if (!unlike.isEmpty()) {
            throw new InvalidInputException("the state was saved with another " + kind + ": " + Text.some(unlike)
                    + (unlike.size() == 1 ? " has" : " have") + " come, gone or moved" + REMEDY);
        }
        return found;
    }

    private static String positionOf(Site site) {
        return site.location().toString();
    }

    /** Capacities and curtailment are left out, since they change while a service runs. */
    private static SortedMap<String, String> settingsOf(ForecastFleet fleet) {
        Calibration calibration = fleet.calibration();
        Duration step = fleet.chosenStep();
        return new TreeMap<>(Map.of(
                "preset",
                fleet.parts().territory().preset().name().toLowerCase(Locale.ROOT),
                "step",
                step == null ? "the meter's" : Text.duration(step),
                "calibration",
                calibration == null
                        ? "none"
                        : "fitted from " + calibration.fit().from() + " to "
                                + calibration.fit().until()
                                + ", scale " + Text.rounded(calibration.scale(), 9) + ", RMSE "
                                + Text.rounded(calibration.fit().nRmseAfter(), 9)));
    }
}
