/** Readers and writers of files. */
module io.sunfleet.io {
    requires transitive io.sunfleet.fleet;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.locationtech.jts;
    requires static io.jhdf;
    requires static org.dhatim.fastexcel.reader;

    exports io.sunfleet.io;
}
