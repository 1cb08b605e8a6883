package io.sunfleet.report;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.fleet.Network;
import io.sunfleet.fleet.NetworkDesign;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.layout.NetworkPage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A network's stations and strata over its field, and the error against the number of stations. Immutable. */
public final class NetworkReport extends Report {
    private final NetworkDesign design;
    private final Network network;
    private final Map<String, SortedMap<Integer, Double>> curves;

    NetworkReport(NetworkDesign design, Network network, Map<String, SortedMap<Integer, Double>> curves) {
        this.design = design;
        this.network = network;
        this.curves = curves;
    }

    /** Returns this report with one more {@link NetworkDesign#errorCurve}. An empty curve is not drawn. */
    public NetworkReport withErrorCurve(String name, SortedMap<Integer, Double> curve) {
        Map<String, SortedMap<Integer, Double>> more = new LinkedHashMap<>(curves);
        more.put(Checks.notBlank("the curve's name", name), new TreeMap<>(Checks.given("curve", curve)));
        more.values().removeIf(Map::isEmpty);
        return new NetworkReport(design, network, more);
    }

    @Override
    Page page() {
        return new NetworkPage(design, network, curves).layOut();
    }

    @Override
    public String toString() {
        return "Report[" + network + "]";
    }
}
