package io.sunfleet.io.internal.map;

import io.sunfleet.io.internal.source.FileFault;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The encoding of a .dbf, as its .cpg or its own header names it. */
final class CodePages {
    private CodePages() {}

    /** Reads the text of a .cpg, such as {@code UTF-8}, {@code ANSI 1251}, {@code 932} or {@code ISO 88591}. */
    static Optional<Charset> named(Path file, String text) {
        String name = text.strip()
                .replaceFirst("(?i)^(ANSI|OEM|CP|windows)[-_ ]*(?=\\d)", "")
                .replaceFirst("(?i)^(ISO)?[-_ ]*8859[-_ ]*", "ISO-8859-")
                .replaceFirst("(?i)^UTF[_ ]8$|^65001$", "UTF-8")
                .replaceFirst("^2859(?=\\d$)", "ISO-8859-")
                .replaceFirst("^28605$", "ISO-8859-15");
        if (name.matches("(?i)|system|ansi|oem")) {
            return Optional.empty();
        }
        return Optional.of(find(name)
                .orElseThrow(() -> new FileFault(
                        file,
                        "its .cpg names the unknown encoding " + FileFault.quote(name),
                        "Correct or remove the .cpg")));
    }

    /** Reads the language driver in a .dbf's header. Returns nothing for none, and for Western Europe's. */
    static Optional<Charset> ofDriver(int driver) {
        int page = switch (driver) {
            case 0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B -> 437;
            case 0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37 -> 850;
            case 0x1F, 0x22, 0x23, 0x40, 0x64, 0x87 -> 852;
            case 0x6B, 0x88 -> 857;
            case 0x24 -> 860;
            case 0x67 -> 861;
            case 0x1C, 0x6C -> 863;
            case 0x08, 0x17, 0x66 -> 865;
            case 0x26, 0x65 -> 866;
            case 0x6A, 0x86 -> 737;
            default -> windowsPage(driver);
        };
        return find(String.valueOf(page));
    }

    private static int windowsPage(int driver) {
        return switch (driver) {
            case 0x50, 0x7C -> 874;
            case 0x13, 0x7B -> 932;
            case 0x4D, 0x7A -> 936;
            case 0x4E, 0x79 -> 949;
            case 0x4F, 0x78 -> 950;
            case 0xC8 -> 1250;
            case 0xC9 -> 1251;
            case 0xCB -> 1253;
            case 0xCA -> 1254;
            case 0x7D -> 1255;
            case 0x7E -> 1256;
            case 0xCC -> 1257;
            default -> 0;
        };
    }

    /** A bare number is Microsoft's code page, where Java's {@code cp932} is IBM's. */
    private static Optional<Charset> find(String name) {
        if (name.equalsIgnoreCase("SJIS")) {
            return find("932");
        }
        return (name.matches("\\d+") ? Stream.of("windows-" + name, "cp" + name) : Stream.of(name))
                .filter(each -> each.matches("\\p{Alnum}[\\w+:.-]*") && Charset.isSupported(each))
                .findFirst()
                .map(Charset::forName);
    }
}
