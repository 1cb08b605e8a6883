package io.sunfleet.io;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.fleet.Forecaster;
import io.sunfleet.io.internal.json.SavedFormat;
import java.io.OutputStream;
import java.nio.file.Path;

/** Saves the state of a {@link Forecaster} as versioned JSON, so that a service goes on with the same bits. */
public final class Forecasters {
    private static final SavedFormat FORMAT = new SavedFormat("sunfleet-forecaster", 1);

    private Forecasters() {}

    /** Writes the file whole or not at all. */
    public static void write(Forecaster forecaster, Path file) {
        FORMAT.write(
                Destination.of(file), Checks.given("forecaster", forecaster).state());
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void write(Forecaster forecaster, OutputStream stream) {
        FORMAT.write(
                Destination.of(stream), Checks.given("forecaster", forecaster).state());
    }

    /**
     * Returns a forecaster with a file's state in place of its own. It must have been built as the one that was saved,
     * but for capacities and curtailment. A file from a newer Sunfleet is refused.
     */
    public static Forecaster read(Path file, Forecaster built) {
        return read(Input.of(file), built);
    }

    /** Does the same with a stream. */
    public static Forecaster read(Input input, Forecaster built) {
        Checks.given("the forecaster", built);
        return Input.readOne(
                input,
                TableOptions.defaults(),
                (file, settings) -> FORMAT.read(file, json -> built.withState(json.toMap())));
    }
}
