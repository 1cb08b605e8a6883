package io.sunfleet.io.internal.source;

import io.sunfleet.core.SunfleetException;
import java.nio.file.Path;

/** The libraries that only some files need. */
public enum OptionalLibrary {
    JHDF("io.jhdf.HdfFile", "io.jhdf:jhdf", "reading NetCDF-4"),
    PROJ4J("org.locationtech.proj4j.CRSFactory", "org.locationtech.proj4j:proj4j", "converting its coordinates"),
    FASTEXCEL("org.dhatim.fastexcel.reader.ReadableWorkbook", "org.dhatim:fastexcel-reader", "reading a workbook");

    private final String className;
    private final String artifact;
    private final String job;

    OptionalLibrary(String className, String artifact, String job) {
        this.className = className;
        this.artifact = artifact;
        this.job = job;
    }

    /** Refuses a file if the library is absent. Call this before touching a class that uses the library. */
    public void requireFor(Path file) {
        try {
            Class<?> found = Class.forName(className, false, OptionalLibrary.class.getClassLoader());
            // Proj4J has no module name, so the descriptor cannot require it.
            OptionalLibrary.class.getModule().addReads(found.getModule());
        } catch (ClassNotFoundException e) {
            throw new SunfleetException(
                    "cannot read " + file + ": " + job + " needs an optional library. Add " + artifact
                            + " to the dependencies.",
                    e);
        }
    }
}
