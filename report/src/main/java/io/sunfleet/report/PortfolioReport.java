package io.sunfleet.report;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.fleet.PortfolioResult;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.layout.PortfolioPage;
import io.sunfleet.stochastic.WeatherModel;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A portfolio's distributions of output and ramps, correlation by distance, and scenarios. Immutable. */
public final class PortfolioReport extends Report {
    private final PortfolioResult result;
    private final @Nullable WeatherModel model;
    private final Map<String, PortfolioResult> scenarios;

    PortfolioReport(PortfolioResult result, @Nullable WeatherModel model, Map<String, PortfolioResult> scenarios) {
        this.result = result;
        this.model = model;
        this.scenarios = scenarios;
    }

    /** Returns this report with the correlation by distance of the simulation's weather model. */
    public PortfolioReport withModel(WeatherModel fitted) {
        return new PortfolioReport(result, Checks.given("fitted", fitted), scenarios);
    }

    /** Returns this report with a table of scenarios by name, in the map's order. */
    public PortfolioReport withScenarios(Map<String, PortfolioResult> compared) {
        return new PortfolioReport(result, model, new LinkedHashMap<>(Checks.given("compared", compared)));
    }

    @Override
    Page page() {
        return new PortfolioPage(result, model, scenarios).layOut();
    }

    @Override
    public String toString() {
        return "Report[" + result + "]";
    }
}
