package io.sunfleet.examples.launcher;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.io.WeatherContents;
import io.sunfleet.io.WeatherFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The launcher's {@code read}. */
@Command(name = "read", description = "Print any supported weather file as a long table.")
final class ReadCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A provider's file, or a long or wide table.")
    Path file;

    @Spec
    CommandSpec command;

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    @Override
    public void run() {
        WeatherContents contents = WeatherFiles.contents(file, tables.options());
        terminal.notes(contents.notes());
        try {
            contents.writeTo(
                    new BufferedWriter(new Checked(command.commandLine().getOut())));
        } catch (IOException e) {
            // A reader such as head may close its pipe, but a file must be written whole.
            if (Files.isRegularFile(Path.of("/dev/stdout"))) {
                throw new SunfleetException("cannot write the table; the disk may be full", e);
            }
        }
    }

    /** Reports the failures that a {@link PrintWriter} keeps to itself. */
    private static final class Checked extends Writer {
        private final PrintWriter out;

        Checked(PrintWriter out) {
            this.out = out;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            out.write(text, offset, length);
            flush();
        }

        @Override
        public void flush() throws IOException {
            if (out.checkError()) {
                throw new IOException("standard output is closed");
            }
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
