package io.sunfleet.io.internal.place;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.output.CsvOutput;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.NumberParser;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.table.TableHeader;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads and writes a site's tilt, azimuth and tracking. */
public final class MountColumns {
    public static final List<Column> COLUMNS = List.of(Column.TILT, Column.AZIMUTH, Column.TRACKING);

    private final Table table;
    private final Optional<TableField> tilt;
    private final Optional<TableField> azimuth;
    private final Optional<TableField> tracking;

    private MountColumns(
            Table table, Optional<TableField> tilt, Optional<TableField> azimuth, Optional<TableField> tracking) {
        this.table = table;
        this.tilt = tilt;
        this.azimuth = azimuth;
        this.tracking = tracking;
    }

    /** Finds those of the three columns that a table has, and refuses angles that are not in degrees. */
    public static MountColumns find(Table table) {
        TableHeader header = table.header();
        MountColumns found = new MountColumns(
                table, header.find(Column.TILT), header.find(Column.AZIMUTH), header.find(Column.TRACKING));
        found.tilt.ifPresent(header::conversion);
        found.azimuth.ifPresent(header::conversion);
        return found;
    }

    /** Returns the current row's mount, or nothing if it follows the fleet. */
    public Optional<Mount> mount() {
        double tiltDeg = tilt.map(table::number).orElse(Double.NaN);
        double azimuthDeg = azimuth.map(table::number).orElse(Double.NaN);
        String tiltHeading = tilt.map(TableField::heading).orElse("");
        String azimuthHeading = azimuth.map(TableField::heading).orElse("");
        if (tracking.filter(this::tracks).isPresent()) {
            if (Math.abs(tiltDeg) > 0) {
                throw table.refuse(tiltHeading, "a tracker's axis must be horizontal", "Leave its tilt blank");
            }
            return Optional.of(
                    Double.isNaN(azimuthDeg)
                            ? Mount.tracker()
                            : table.checked(azimuthHeading, () -> along(azimuthDeg)));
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

    private boolean tracks(TableField field) {
        String text = table.text(field);
        return switch (NumberParser.isMissing(text) ? "fixed" : Spelling.key(text)) {
            case "fixed", "fixedtilt" -> false;
            case "singleaxis", "1axis" -> true;
            default ->
                throw table.refuse(
                        field.heading(),
                        FileFault.quote(text) + " is not a known kind of tracking",
                        "Write fixed or single-axis");
        };
    }

    private static Mount along(double axisAzimuthDeg) {
        Mount.Tracker usual = Mount.tracker();
        return new Mount.Tracker(axisAzimuthDeg, usual.maxRotationDeg(), usual.groundCoverRatio());
    }

    /** Writes the three cells of a site. */
    public static void write(Site site, CsvOutput csv) {
        Set<Mount> mounts = site.mounts().map(mix -> mix.shares().keySet()).orElse(Set.of());
        Mount only = mounts.size() == 1 ? mounts.iterator().next() : null;
        if (mounts.isEmpty()) {
            csv.text("").text("").text("");
        } else if (only instanceof Mount.Fixed fixed) {
            csv.number(fixed.tiltDeg()).number(fixed.azimuthDeg()).text("fixed");
        } else if (only instanceof Mount.FacingEquator facing) {
            double azimuthDeg = facing.westwardDeg() == 0
                    ? Double.NaN
                    : facing.at(site.location()).azimuthDeg();
            csv.number(facing.tiltDeg()).number(azimuthDeg).text("fixed");
        } else if (only instanceof Mount.Tracker tracker && tracker.equals(along(tracker.axisAzimuthDeg()))) {
            csv.text("").number(tracker.axisAzimuthDeg()).text("single-axis");
        } else {
            throw new InvalidInputException("a table of sites holds one plane or one usual tracker a row, but site "
                    + site.id() + " has " + site.mounts().orElseThrow());
        }
    }
}
