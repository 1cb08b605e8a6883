package io.sunfleet.io.internal.place;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.MountGeometry;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.output.CsvOutput;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads and writes a site's tilt, azimuth, tracking, ground cover ratio and bifaciality. */
public final class MountColumns {
    public static final List<Column> COLUMNS = List.of(Column.TILT, Column.AZIMUTH, Column.TRACKING);

    private static final int STEEP_AXIS_DEG = 45;
    private static final Pattern LEVEL = Pattern.compile("(?i)flat|horizontal");

    private final Table table;
    private final Optional<TableField> tilt;
    private final Optional<TableField> azimuth;
    private final Optional<TableField> tracking;
    private final OptionalCell groundCover;
    private final OptionalCell bifaciality;
    private final UnreadCells unread;
    private final UnitConversion toAzimuth;

    /**
     * The columns that are surely what they were taken for. In the others, a fault gives a note and refuses nothing.
     */
    private final Set<TableField> sure;

    private MountColumns(Table table, PlaceColumns place) {
        this.table = table;
        this.tracking = table.header().find(Column.TRACKING);
        // Among trackers, the pitch is the distance from row to row.
        this.tilt = table.header()
                .find(Column.TILT)
                .filter(field -> tracking.isEmpty()
                        || table.header().isSure(field)
                        || !Spelling.key(field.heading()).equals("pitch"));
        this.azimuth = table.header().find(Column.AZIMUTH);
        this.groundCover = place.optional(Column.GROUND_COVER_RATIO);
        this.bifaciality = place.optional(Column.BIFACIALITY);
        this.unread = place.unread();
        this.toAzimuth = azimuth.map(table.header()::conversion).orElse(UnitConversion.ratio(1, 1));
        this.sure = Stream.of(tilt, azimuth, tracking)
                .flatMap(Optional::stream)
                .filter(table.header()::isSure)
                .collect(Collectors.toSet());
    }

    /** Finds those of the columns that a table has, and refuses angles that are not in degrees. */
    public static MountColumns find(Table table, PlaceColumns place) {
        MountColumns found = new MountColumns(table, place);
        found.tilt.ifPresent(table.header()::conversion);
        found.tilt
                .filter(found::isGradient)
                .ifPresent(field -> table.note("has " + field.heading() + ", which was taken as a rise over a run"));

        return found;
    }

    /** Returns the mount of the current row, which is at a location, or nothing if it follows the fleet. */
    public Optional<Mount> mount(Location location) {
        Optional<Mount> alone = unread.attempt(fault -> isSure(fault.column()), () -> alone(location));
        Optional<Mount> front =
                groundCover.map(ratio -> own(alone).inRows(ratio)).or(() -> alone);
        return bifaciality
                .map(share -> share == 0 ? front : Optional.<Mount>of(own(front).bifacial(share)))
                .orElse(front);
    }

    private boolean isSure(String heading) {
        return sure.stream().anyMatch(field -> field.heading().equals(heading));
    }

    private static Mount own(Optional<Mount> mount) {
        return mount.orElseThrow(
                () -> new InvalidInputException("the row gives no tilt or tracking for it to go with"));
    }

    private Optional<Mount> alone(Location location) {
        double tiltDeg = tilt.map(this::tiltDeg).orElse(Double.NaN);
        double azimuthDeg =
                azimuth.flatMap(field -> lenient(field, this::azimuthDeg)).orElse(Double.NaN);
        String tiltHeading = tilt.map(TableField::heading).orElse("");
        String azimuthHeading = azimuth.map(TableField::heading).orElse("");
        if (tracking.flatMap(field -> lenient(field, this::tracks)).orElse(false)) {
            boolean slopes = Math.abs(tiltDeg) > 0;
            // A level axis is the same either way round; one that slopes does so towards the equator.
            double usualDeg = slopes
                    ? Mount.facingEquator(0).at(location).azimuthDeg()
                    : Mount.tracker().axisAzimuthDeg();
            Mount.Tracker level =
                    table.checked(azimuthHeading, () -> along(Double.isNaN(azimuthDeg) ? usualDeg : azimuthDeg));
            if (tiltDeg >= STEEP_AXIS_DEG && tiltDeg <= 90) {
                table.note("has trackers with a tilt of " + STEEP_AXIS_DEG
                        + " degrees or more, which was taken as the slope of the axis."
                        + " If it is how far they turn, leave it blank");
            }
            return Optional.of(slopes ? table.checked(tiltHeading, () -> level.withAxisTilt(tiltDeg)) : level);
        }
        if (Double.isNaN(tiltDeg)) {
            if (!Double.isNaN(azimuthDeg)) {
                throw table.refuse(azimuthHeading, "there is an azimuth but no tilt", "Give both, or the tilt alone");
            }
            return Optional.empty();
        }
        Mount facingEquator = table.checked(tiltHeading, () -> Mount.facingEquator(tiltDeg));
        return Optional.of(
                Double.isNaN(azimuthDeg)
                        ? facingEquator
                        : table.checked(azimuthHeading, () -> Mount.fixed(tiltDeg, azimuthDeg)));
    }

    /** Reads a cell, which is taken as blank if it cannot be used and its heading may mean something else. */
    private <T> Optional<T> lenient(TableField field, Function<TableField, T> read) {
        return unread.attempt(fault -> sure.contains(field), () -> Optional.of(read.apply(field)));
    }

    private double tiltDeg(TableField field) {
        double written = LEVEL.matcher(table.text(field)).matches() ? 0 : table.number(field);
        return isGradient(field) ? Math.toDegrees(Math.atan(written / 100)) : written;
    }

    private boolean isGradient(TableField field) {
        return field.heading().contains("%") && !table.header().hasChosenUnit(field);
    }

    private double azimuthDeg(TableField field) {
        String text = table.text(field);
        OptionalDouble point = text.isEmpty() || Character.isDigit(text.charAt(0))
                ? OptionalDouble.empty()
                : MountWords.compassDeg(text);
        if (point.isPresent()) {
            return point.getAsDouble();
        }
        double written = table.number(field);
        if (toAzimuth.zero() != 0) {
            return Math.abs(written) <= 360 ? (toAzimuth.apply(written) + 360) % 360 : written;
        }
        if (written < 0) {
            throw table.refuse(
                    field.heading(),
                    "the azimuth is " + Text.number(written) + " but must be from 0 to 360, clockwise from north",
                    "Correct it, or if 0 is south and -90 east, give the unit 'from south' with "
                            + ColumnSpec.unitOption(field.column()));
        }
        return written;
    }

    private boolean tracks(TableField field) {
        String text = table.text(field);
        return MountWords.tracks(text)
                .orElseThrow(() -> table.refuse(
                        field.heading(),
                        FileFault.quote(text) + " is not a known kind of tracking",
                        "Write fixed or single-axis"));
    }

    private static Mount.Tracker along(double axisAzimuthDeg) {
        Mount.Tracker usual = Mount.tracker();
        return new Mount.Tracker(axisAzimuthDeg, usual.maxRotationDeg(), usual.groundCoverRatio());
    }

    /** Writes the three cells of a site. */
    public static void write(Site site, CsvOutput csv) {
        Mount only = onlyMount(site).orElse(null);
        if (only == null) {
            csv.text("").text("").text("");
            return;
        }
        MountGeometry shape = MountGeometry.of(only, site.location());
        if (shape.tracks()) {
            csv.number(shape.tiltDeg() == 0 ? Double.NaN : shape.tiltDeg())
                    .number(shape.azimuthDeg())
                    .text("single-axis");
        } else {
            Mount front = front(only);
            Mount plane = front instanceof Mount.Rows rows ? rows.plane() : front;
            boolean toEquator = plane instanceof Mount.FacingEquator facing && facing.westwardDeg() == 0;
            csv.number(shape.tiltDeg())
                    .number(toEquator ? Double.NaN : shape.azimuthDeg())
                    .text("fixed");
        }
    }

    /** Returns the ground cover ratio to write: that of fixed rows, or a tracker's if it is not the usual one. */
    public static OptionalDouble groundCoverRatio(Site site) {
        return onlyMount(site).stream()
                .flatMapToDouble(mount -> {
                    MountGeometry shape = MountGeometry.of(mount, site.location());
                    boolean own = shape.tracks()
                            ? shape.groundCoverRatio() != Mount.tracker().groundCoverRatio()
                            : front(mount) instanceof Mount.Rows;
                    return own ? DoubleStream.of(shape.groundCoverRatio()) : DoubleStream.empty();
                })
                .findFirst();
    }

    /** Returns the bifaciality to write. */
    public static OptionalDouble bifaciality(Site site) {
        return onlyMount(site).orElse(null) instanceof Mount.Bifacial both
                ? OptionalDouble.of(both.bifaciality())
                : OptionalDouble.empty();
    }

    private static Mount front(Mount mount) {
        return mount instanceof Mount.Bifacial both ? both.mount() : mount;
    }

    /** Returns a site's own mount, and refuses what a row cannot hold. */
    private static Optional<Mount> onlyMount(Site site) {
        Set<Mount> mounts = site.mounts().map(mix -> mix.shares().keySet()).orElse(Set.of());
        for (Mount mount : mounts) {
            MountGeometry shape = MountGeometry.of(mount, site.location());
            boolean ownLimit =
                    shape.tracks() && shape.maxRotationDeg() != Mount.tracker().maxRotationDeg();
            boolean ownBands = front(mount) instanceof Mount.Rows rows
                    && !rows.equals(rows.plane().inRows(rows.groundCoverRatio()));
            if (mounts.size() > 1 || ownLimit || ownBands) {
                throw new InvalidInputException(
                        "a table of sites holds one mount a row, with the usual limit of rotation"
                                + " and number of bands, but site " + site.id() + " has "
                                + site.mounts().orElseThrow());
            }
        }
        return mounts.stream().findFirst();
    }
}
