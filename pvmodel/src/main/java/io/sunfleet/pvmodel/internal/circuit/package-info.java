/**
 * Finds the power of an array whose cells are in unequal light. {@link ArraySolver} is the way in.
 *
 * <p>First, {@link PartCensus} reads each cell's irradiance in the order of the {@link CellWiring}, and describes every
 * chain of cells, submodule, module and string as {@link PartCounts}. Parts with equal counts behave alike, so a {@link
 * PartCatalogue} gives them one number: their <em>kind</em>.
 *
 * <p>Next, {@link ArrayCircuit} builds one {@link CircuitElement} for each kind. Cells, all of one {@link DiodeCell},
 * form a {@link CellChain}, which gets their voltages from {@link LogOmega} or, in reverse breakdown, from {@link
 * AvalancheJunction}. Chains form a {@link Submodule}, submodules a {@link SeriesString}, and the strings on one
 * tracker are {@link ParallelStrings}.
 *
 * <p>Last, {@link PeakSearch} finds each tracker's {@link PowerPeak}, and {@link ArraySolution} keeps them. If the
 * whole curve is asked for, {@link CurveTracer} draws it.
 */
@NullMarked
package io.sunfleet.pvmodel.internal.circuit;

import org.jspecify.annotations.NullMarked;
