package io.sunfleet.core;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** PV capacity at a known place: one system, or all those behind a substation. Immutable. */
public final class Site {
    private final String id;
    private final Location location;
    private final double capacityMw;
    private final @Nullable MountMix mounts;
    private final @Nullable CapacityHistory history;

    private Site(
            String id,
            Location location,
            double capacityMw,
            @Nullable MountMix mounts,
            @Nullable CapacityHistory history) {
        this.id = Checks.notBlank("a site's id", id);
        this.location = Checks.given("the location of site " + id, location);
        this.capacityMw = Checks.nonNegative("the capacity in MW of site " + id, capacityMw);
        this.mounts = mounts;
        this.history = history;
    }

    /** Returns a site with a fixed capacity, in MW of modules at standard test conditions; zero is allowed. */
    public static Site of(String id, Location location, double capacityMw) {
        return new Site(id, location, capacityMw, null, null);
    }

    /** Returns a site whose capacity changes over time. */
    public static Site of(String id, Location location, CapacityHistory history) {
        return new Site(id, location, Checks.given("history", history).latestMw(), null, history);
    }

    /** Returns this site with all its modules on one mount, whatever the rest of the fleet has. */
    public Site withMount(Mount mount) {
        return withMounts(MountMix.of(mount));
    }

    /** Returns this site with its own mix of mounts, whatever the rest of the fleet has. */
    public Site withMounts(MountMix mix) {
        return new Site(id, location, capacityMw, Checks.given("mix", mix), history);
    }

    /** Returns the name by which tables and results refer to it. */
    public String id() {
        return id;
    }

    /** Returns where it is. */
    public Location location() {
        return location;
    }

    /** Returns its capacity in MW; the latest, if it has a history. */
    public double capacityMw() {
        return capacityMw;
    }

    /** Returns its own mounts, or nothing if it follows the fleet. */
    public Optional<MountMix> mounts() {
        return Optional.ofNullable(mounts);
    }

    /** Returns its own capacity history, or nothing if it follows the fleet. */
    public Optional<CapacityHistory> history() {
        return Optional.ofNullable(history);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Site that
                && id.equals(that.id)
                && location.equals(that.location)
                && Double.compare(capacityMw, that.capacityMw) == 0
                && Objects.equals(mounts, that.mounts)
                && Objects.equals(history, that.history);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, location, capacityMw);
    }

    @Override
    public String toString() {
        return "Site[" + id + ", " + location + ", " + Text.power(capacityMw) + "]";
    }
}
