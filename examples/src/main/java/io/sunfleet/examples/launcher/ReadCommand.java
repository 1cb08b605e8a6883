package io.sunfleet.examples.launcher;

import io.sunfleet.io.WeatherContents;
import io.sunfleet.io.WeatherFiles;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The launcher's {@code read}. */
@Command(name = "read", description = "Print any supported weather file as a long table.")
final class ReadCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A provider's file, or a long or wide table.")
    Path file;

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    @Override
    public void run() {
        WeatherContents contents = WeatherFiles.contents(file, tables.options());
        terminal.notes(contents.notes());
        terminal.print(
                stream -> contents.writeTo(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))));
    }
}
