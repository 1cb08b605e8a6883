import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** A step of the build. It takes a folder on the class path, a folder on disk, and the files to copy between them. */
final class CopyResources {
    private CopyResources() {}

    public static void main(String[] args) throws IOException {
        Path target = Files.createDirectories(Path.of(args[1]));
        for (String file : List.of(args).subList(2, args.length)) {
            try (InputStream resource = ClassLoader.getSystemResourceAsStream(args[0] + "/" + file)) {
                if (resource == null) {
                    throw new IOException(file + " is not in " + args[0] + " on the class path");
                }
                Files.copy(resource, target.resolve(Path.of(file).getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
