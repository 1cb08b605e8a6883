package io.sunfleet.io;

import java.nio.file.Path;

/** A place in a map file, such as a line or a record, to which a fault can be put down. */
interface PlaceInFile {
    FileFault refuse(String problem, String remedy);

    static PlaceInFile whole(Path file) {
        return (problem, remedy) -> new FileFault(file, problem, remedy);
    }
}
