/**
 * Reads the columns that tables of sites, plants and weather points have in common.
 *
 * <p>{@link FeatureTable} opens a table, or presents the features of a map as one. {@link RegisterRows} passes over
 * other technologies. From each row {@link PlaceColumns} takes the id, and the position through {@link PositionColumns}
 * and {@link Degrees}. {@link CapacityColumns} takes the capacity, {@link MountColumns} the mount in numbers or {@link
 * MountWords}, {@link EquipmentColumns} a site's losses and modules, {@link CommissioningColumn} its date, and {@link
 * WakeColumns} a wind farm's wakes. An {@link OptionalCell} is a number whose faults refuse nothing, and go to {@link
 * UnreadCells} for a note. {@link OptionalNumbers} writes such columns.
 */
@NullMarked
package io.sunfleet.io.internal.place;

import org.jspecify.annotations.NullMarked;
