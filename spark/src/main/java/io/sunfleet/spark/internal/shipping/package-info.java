/**
 * Carries values between the driver and the executors. A {@link Parcel} holds a value as bytes, so that it travels the
 * same way under Java's serialiser and under Kryo. While a parcel is packed, {@link StandIns} replaces those of
 * Sunfleet's values that are not serialisable. {@link LazyIterators} hands a task's results to Spark one at a time, so
 * that they are never all in memory.
 */
@NullMarked
package io.sunfleet.spark.internal.shipping;

import org.jspecify.annotations.NullMarked;
