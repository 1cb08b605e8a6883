package io.sunfleet.io.internal.map;

import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;

/** A place in a map file, such as a line or a record, that a fault can name. */
public interface PlaceInFile {
    /** Returns a fault at this place. */
    FileFault refuse(String problem, String remedy);

    /** Returns the place that stands for all of a file. */
    static PlaceInFile whole(Path file) {
        return (problem, remedy) -> new FileFault(file, problem, remedy);
    }
}
