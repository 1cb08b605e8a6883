package io.sunfleet.io;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.fleet.PvSystem;
import io.sunfleet.io.internal.json.SavedFormat;
import io.sunfleet.io.internal.system.SystemJson;
import java.io.OutputStream;
import java.nio.file.Path;

/** Saves a {@link PvSystem} as versioned JSON, which may also be written by hand, and loads it again. */
public final class PvSystems {
    private static final SavedFormat FORMAT = new SavedFormat("sunfleet-system", 1);

    private PvSystems() {}

    /** Writes the file whole or not at all. A system with its own chain is refused, since a file cannot hold code. */
    public static void write(PvSystem system, Path file) {
        write(system, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void write(PvSystem system, OutputStream stream) {
        write(system, Destination.of(stream));
    }

    private static void write(PvSystem system, Destination target) {
        if (Checks.given("system", system).chain().isPresent()) {
            throw new InvalidInputException("a file cannot hold a system's own chain; save the system as it was before"
                    + " withChain, and give it the chain again after reading");
        }
        FORMAT.write(target, SystemJson.describe(system));
    }

    /** Reads a file of this or any earlier version. One from a newer Sunfleet is refused, as is an unknown member. */
    public static PvSystem read(Path file) {
        return read(Input.of(file));
    }

    /** Does the same with a stream. */
    public static PvSystem read(Input input) {
        return Input.readOne(input, TableOptions.defaults(), (file, settings) -> FORMAT.read(file, SystemJson::read));
    }
}
