package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.fleet.Finding;
import io.sunfleet.fleet.internal.screening.FindingNotes;
import io.sunfleet.fleet.internal.screening.ScreenedSites;
import java.util.List;

/**
 * What building an estimator found, which each of its estimates repeats.
 *
 * @param always the notes that hold for every estimate
 * @param onMounts those about the fleet's own mounts, which do not hold once a calibration has replaced them
 * @param sites what looks wrong with the sites
 * @param onMeter what looked wrong with the meter that it was calibrated to
 */
public record BuildNotes(List<String> always, List<String> onMounts, ScreenedSites sites, List<String> onMeter) {
    /**
     * Screens a fleet, and notes what is assumed about it.
     *
     * @param notes what its division into cells found
     * @param hasAssumedMounts whether its mounts are the default preset's
     */
    public static BuildNotes of(Fleet fleet, ScreenedSites sites, boolean hasAssumedMounts, Notes notes) {
        FleetScreening.capacity(fleet, notes);
        FleetScreening.losses(fleet, notes);
        FleetAssumptions.noteSharedCells(fleet, notes);
        FleetAssumptions.noteAge(fleet, notes);
        FindingNotes.of(sites.findings()).forEach(new Notes()::add);
        Notes onMounts = new Notes();
        FleetAssumptions.notePoleward(fleet, onMounts);
        if (hasAssumedMounts) {
            FleetAssumptions.noteMounts(fleet, onMounts);
        }
        return new BuildNotes(notes.toList(), onMounts.toList(), sites, List.of());
    }

    /** Returns these notes with what a calibration did about its meter's findings, in place of any earlier one's. */
    public BuildNotes afterCalibration(List<Finding> findings) {
        Notes notes = new Notes();
        FindingNotes.asTreatedBy("the calibration", findings).forEach(notes::add);
        return new BuildNotes(always, onMounts, sites, notes.toList());
    }

    /** Adds what looks wrong with the sites to the notes of an estimate, given its weather points if it has any. */
    public void carrySitesTo(Notes notes, List<WeatherPoint> points) {
        List<Finding> findings = sites.isScattered() ? sites.findingsNear(points) : sites.findings();
        if (findings.equals(sites.findings())) {
            notes.carry(FindingNotes.of(findings));
        } else {
            FindingNotes.of(findings).forEach(notes::add);
        }
    }

    /** Adds those that hold to the notes of an estimate. */
    public void carryTo(Notes notes, boolean isCalibrated) {
        notes.carry(always);
        notes.carry(isCalibrated ? onMeter : onMounts);
    }
}
