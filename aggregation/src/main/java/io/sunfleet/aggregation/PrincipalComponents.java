package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.aggregation.internal.rows.RowAlgebra;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.internal.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The fewest principal components that keep a share of a table's variance. Columns are centred but not scaled. Each
 * component has the sign that makes its score of largest magnitude positive. Immutable.
 *
 * <p>With m the smaller and n the larger side of the table, it takes time in proportion to n m² and decomposes only
 * an m × m matrix. Components that hold less than 1e-12 of the variance are lost in rounding and never kept.
 *
 * <pre>{@code
 * double[][] reduced = PrincipalComponents.of(daysByPixel, 0.9).scores();
 * }</pre>
 */
public final class PrincipalComponents {
    private static final double NEGLIGIBLE_SHARE = 1e-12;

    private final double[][] scores;
    private final double[] explainedShares;

    private PrincipalComponents(double[][] scores, double[] explainedShares) {
        this.scores = scores;
        this.explainedShares = explainedShares;
    }

    /**
     * Finds the leading components of a table.
     *
     * @param rows a row of coordinates for each point, from -1e100 to 1e100 and not all alike; NaN is refused
     * @param varianceShare the share of the total variance to keep, above 0 and at most 1
     */
    public static PrincipalComponents of(double[][] rows, double varianceShare) {
        if (!(varianceShare > 0 && varianceShare <= 1)) {
            throw new InvalidInputException(
                    "the share of variance is " + varianceShare + " but must be above 0 and at most 1");
        }
        double[][] centred = centred(PointRows.checked(rows));
        boolean tall = rows.length >= rows[0].length;
        DMatrixRMaj gram = new DMatrixRMaj(RowAlgebra.gram(tall ? centred : RowAlgebra.transpose(centred)));
        double sumOfSquares = CommonOps_DDRM.trace(gram);
        if (sumOfSquares == 0) {
            throw new InvalidInputException(
                    "the rows have no variance, but principal components need rows that differ");
        }
        // At unit trace each eigenvalue is a share of the variance, and the decomposition cannot overflow.
        CommonOps_DDRM.divide(gram, sumOfSquares);
        List<Component> kept = leading(decompose(gram), varianceShare);

        // A tall table's eigenvectors are axes to project on. A wide table's are the scores, at unit length.
        double[][] vectors = RowAlgebra.transpose(kept.stream()
                .map(component -> component.scaledTo(tall ? 1 : Math.sqrt(component.share() * sumOfSquares)))
                .toArray(double[][]::new));
        double[][] scores = tall ? RowAlgebra.product(centred, vectors) : vectors;
        for (int component = 0; component < kept.size(); component++) {
            makeLargestPositive(scores, component);
        }
        return new PrincipalComponents(
                scores, kept.stream().mapToDouble(Component::share).toArray());
    }

    private static double[][] centred(double[][] rows) {
        double[] mean = PointRows.mean(rows);
        double[][] centred = new double[rows.length][mean.length];
        for (int i = 0; i < rows.length; i++) {
            for (int axis = 0; axis < mean.length; axis++) {
                centred[i][axis] = rows[i][axis] - mean[axis];
            }
        }
        return centred;
    }

    private static List<Component> decompose(DMatrixRMaj symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
        if (!eigen.decompose(symmetric)) {
            throw new SunfleetException("the eigenvalues of the rows' covariance did not converge");
        }
        return IntStream.range(0, eigen.getNumberOfEigenvalues())
                .mapToObj(i -> new Component(eigen.getEigenvalue(i).real, eigen.getEigenVector(i)))
                .sorted(Comparator.comparingDouble(Component::share).reversed())
                .toList();
    }

    private static List<Component> leading(List<Component> descending, double varianceShare) {
        int count = 1;
        double explained = descending.get(0).share();
        while (count < descending.size()
                && explained < varianceShare - NEGLIGIBLE_SHARE
                && descending.get(count).share() >= NEGLIGIBLE_SHARE) {
            explained += descending.get(count++).share();
        }
        return descending.subList(0, count);
    }

    private static void makeLargestPositive(double[][] scores, int component) {
        double largest = 0;
        for (double[] row : scores) {
            if (Math.abs(row[component]) > Math.abs(largest)) {
                largest = row[component];
            }
        }
        if (largest < 0) {
            for (double[] row : scores) {
                row[component] = -row[component];
            }
        }
    }

    /** Returns the number of components kept, at least 1. */
    public int count() {
        return explainedShares.length;
    }

    /** Returns each row's coordinates along the components, in the unit of the input, as new arrays. */
    public double[][] scores() {
        return Arrays.stream(scores).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns each kept component's share of the total variance, largest first, as a new array. */
    public double[] explainedShares() {
        return explainedShares.clone();
    }

    @Override
    public String toString() {
        return "PrincipalComponents[" + Text.count(count(), "component") + ", "
                + Text.percent(Arrays.stream(explainedShares).sum()) + " of the variance]";
    }

    private record Component(double share, DMatrixRMaj unitVector) {
        double[] scaledTo(double length) {
            return IntStream.range(0, unitVector.numRows)
                    .mapToDouble(i -> length * unitVector.get(i))
                    .toArray();
        }
    }
}
