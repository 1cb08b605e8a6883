/**
 * Reads gridded weather from NetCDF files that follow the CF conventions.
 *
 * <p>{@link GridReader} is the way in. It has {@link GridFiles} open each file, which {@link ClassicNetCdf} or
 * {@link Hdf5NetCdf} lists as {@link NetCdfVariable}s; their values stay on disk, as {@link StoredArray}s of a
 * {@link StoredNumber} type. {@link CfMeaning} picks out the weather variables. Each becomes a {@link CfField}, with
 * {@link GridAxes} for its points and {@link CfIntervals} for the times that {@link CfTime} decodes. A
 * {@link GridLayer} joins the fields of one meaning in time. The reader then loads one point, or all within some
 * {@link GridBounds}; {@link OptionalLayers} does so for rain, snow and albedo. {@link RunningSums} undoes the sums
 * from midnight of ERA5-Land.
 *
 * <p>jHDF is optional. Only {@link Hdf5NetCdf} uses it, and only for NetCDF-4.
 */
@NullMarked
package io.sunfleet.io.internal.grid;

import org.jspecify.annotations.NullMarked;
