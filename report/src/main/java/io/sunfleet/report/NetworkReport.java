package io.sunfleet.report;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.fleet.NetworkDesign;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.layout.NetworkPage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A network's stations and strata over its field, and the error against the number of stations. Immutable. */
public final class NetworkReport extends Report {
    private final NetworkPage content;

    NetworkReport(NetworkPage content) {
        this.content = content;
    }

    /** Returns this report with one more {@link NetworkDesign#errorCurve}. An empty curve is not drawn. */
    public NetworkReport withErrorCurve(String name, SortedMap<Integer, Double> curve) {
        Map<String, SortedMap<Integer, Double>> more = new LinkedHashMap<>(content.curves());
        more.put(Checks.notBlank("the curve's name", name), new TreeMap<>(Checks.given("curve", curve)));
        more.values().removeIf(Map::isEmpty);
        return new NetworkReport(new NetworkPage(content.design(), content.network(), more));
    }

    @Override
    Page page() {
        return content.layOut();
    }

    @Override
    public String toString() {
        return "Report[" + content.network() + "]";
    }
}
