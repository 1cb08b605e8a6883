package io.sunfleet.stochastic;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.internal.turbine.TowerPosition;
import java.util.ArrayList;
import java.util.List;

/** Where a farm's turbines stand on flat ground, in metres east and north of any origin. */
public final class FarmLayout {
    private final List<TowerPosition> positions;

    private FarmLayout(List<TowerPosition> positions) {
        this.positions = List.copyOf(positions);
    }

    /** Returns a layout of at least one turbine, with one coordinate from each array for each turbine. */
    public static FarmLayout of(double[] eastM, double[] northM) {
        int turbines = Checks.atLeast("the number of turbines", Checks.given("eastM", eastM).length, 1);
        if (Checks.given("northM", northM).length != turbines) {
            throw new InvalidInputException(
                    "eastM has " + Text.count(turbines, "value") + " but northM has " + northM.length);
        }
        List<TowerPosition> positions = new ArrayList<>();
        for (int i = 0; i < turbines; i++) {
            positions.add(new TowerPosition(
                    Checks.finite("eastM[" + i + "]", eastM[i]), Checks.finite("northM[" + i + "]", northM[i])));
        }
        return new FarmLayout(positions);
    }

    /** Returns a rectangular grid whose rows run from west to east and whose columns run from south to north. */
    public static FarmLayout grid(int rows, int columns, double betweenRowsM, double betweenColumnsM) {
        Checks.atLeast("rows", rows, 1);
        Checks.atLeast("columns", columns, 1);
        Checks.positive("betweenRowsM", betweenRowsM);
        Checks.positive("betweenColumnsM", betweenColumnsM);
        List<TowerPosition> positions = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                positions.add(new TowerPosition(column * betweenColumnsM, row * betweenRowsM));
            }
        }
        return new FarmLayout(positions);
    }

    /** Returns the number of turbines. */
    public int size() {
        return positions.size();
    }

    List<TowerPosition> positions() {
        return positions;
    }

    /** Refuses turbines whose rotors could touch. */
    void requireRoomFor(double diameterM) {
        for (int i = 0; i < size(); i++) {
            TowerPosition one = positions.get(i);
            for (int j = i + 1; j < size(); j++) {
                TowerPosition other = positions.get(j);
                double apartM = StrictMath.hypot(one.eastM() - other.eastM(), one.northM() - other.northM());
                if (apartM < diameterM) {
                    throw new InvalidInputException("turbines " + i + " and " + j + " are " + Text.rounded(apartM, 3)
                            + " m apart, less than the rotor's " + Text.number(diameterM)
                            + " m; are the positions in metres?");
                }
            }
        }
    }

    @Override
    public String toString() {
        return "FarmLayout[" + Text.count(size(), "turbine") + "]";
    }
}
