package dev.tardif.web.boot;

import dev.tardif.api.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

/** Makes the server's folders. */
final class Folders {
    private Folders() {}

    /** Returns a folder's full path. One that is new is closed to other accounts, and one that exists is left as it is. */
    static Path created(Path folder) {
        Path full = folder.toAbsolutePath().normalize();
        try {
            if (!Files.isDirectory(full)) {
                PosixFileAttributeView rights =
                        Files.getFileAttributeView(Files.createDirectories(full), PosixFileAttributeView.class);
                if (rights != null) {
                    rights.setPermissions(PosixFilePermissions.fromString("rwx------"));
                }
            }
            return full;
        } catch (IOException e) {
            throw new Refusal(
                    "Cannot create the folder {0}. Choose another with --data.",
                    "Impossible de créer le dossier {0}. Choisissez-en un autre avec --data.", folder);
        }
    }
}
