/**
 * Reads the points and polygons of map files, and converts their coordinates to WGS 84 degrees.
 *
 * <p>{@link MapFormats} is the way in. It unpacks an archive and picks {@link GeoJsonInput}, {@link WktInput} or
 * {@link Shapefile}, whose attributes come from a {@link DbaseTable} in one of the {@link CodePages}.
 * {@link PrjFile} or {@link CrsCodes} turns what
 * the file declares into a {@link CoordinateSystem} on a {@link GeodeticDatum}. The reader collects each shape in a
 * {@link FeatureBuilder}, which converts it and returns a {@link MapFeature}. The feature keeps its
 * {@link PlaceInFile}, so that a later fault can name it.
 *
 * <p>{@link GridCoordinates} lends the same conversion to tables.
 *
 * <p>Proj4J is optional. Only {@link Proj4jConversion} uses it, and only for coordinates that need converting.
 */
@NullMarked
package io.sunfleet.io.internal.map;

import org.jspecify.annotations.NullMarked;
