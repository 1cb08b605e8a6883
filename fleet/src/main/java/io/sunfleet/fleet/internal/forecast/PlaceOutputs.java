package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.fleet.internal.estimate.FleetOutput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one weather gives at every place before curtailment.
 *
 * @param perKwp in kW/kWp on the modelled grid, by the places' numbers
 * @param notes those of the fleet's estimate
 */
public record PlaceOutputs(List<Series> perKwp, List<String> notes) {
    /** Takes them from the run of a fleet and that of its sample, if it has one. */
    public static PlaceOutputs of(Fleet fleet, FleetOutput output, @Nullable FleetOutput sample, List<String> notes) {
        FleetOutput.Sums sums = output.modelled();
        TimeGrid grid = sums.grid();
        List<Series> perKwp = new ArrayList<>();
        for (int i = 0; i < fleet.cells().size(); i++) {
            int cell = i;
            fleet.cells()
                    .get(cell)
                    .sites()
                    .forEach(site ->
                            perKwp.add(output.cells().get(cell).ofSite(site).powerPerKwp(grid)));
        }
        if (sample != null) {
            sample.cells().forEach(system -> perKwp.add(system.powerPerKwp(grid)));
        }
        perKwp.add(Series.generate(
                grid,
                Unit.KILOWATTS_PER_KWP,
                i -> sums.capacity().value(i) > 0
                        ? sums.available().value(i) / sums.capacity().value(i)
                        : 0));
        return new PlaceOutputs(perKwp, notes);
    }

    /** Returns the mean of an ensemble's members at a place. */
    static Series mean(List<PlaceOutputs> members, int place) {
        Series first = members.get(0).perKwp().get(place);
        if (members.size() == 1) {
            return first;
        }
        double[] sum = new double[first.size()];
        members.forEach(member -> member.perKwp().get(place).addTo(sum, 1));
        Kernels.scale(sum, 1.0 / members.size(), sum.length);
        return Series.of(first.grid(), first.unit(), sum);
    }

    /** Returns their standard deviation around that mean. */
    static Series spread(List<PlaceOutputs> members, int place, Series mean) {
        return Series.generate(mean.grid(), mean.unit(), i -> {
            double squares = 0;
            for (PlaceOutputs member : members) {
                double apart = member.perKwp().get(place).value(i) - mean.value(i);
                squares += apart * apart;
            }
            return Math.sqrt(squares / members.size());
        });
    }
}
