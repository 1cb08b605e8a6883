package io.sunfleet.io;

import java.nio.file.Path;

/** A place in a map file, such as a line or a record, to which a fault can be put down. */
interface PlaceInFile {
    FileFormatException refuse(String problem, String remedy);

    static PlaceInFile whole(Path file) {
        return (problem, remedy) -> new FileFormatException(file, problem, remedy);
    }

    /** Restates here a fault that was found in a temporary copy, whose name would mean nothing to the user. */
    default FileFormatException takeOver(FileFormatException fault, Path copy) {
        String message = String.valueOf(fault.getMessage());
        int problem = message.indexOf(fault.column() + ": ", copy.toString().length())
                + fault.column().length()
                + 2;
        int remedy = message.lastIndexOf(". ");
        return refuse(message.substring(problem, remedy), message.substring(remedy + 2, message.length() - 1));
    }
}
