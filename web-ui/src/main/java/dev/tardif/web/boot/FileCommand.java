package dev.tardif.web.boot;

import dev.tardif.api.Refusal;
import dev.tardif.persistence.backup.Backup;
import dev.tardif.persistence.backup.Restore;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands between a database and a backup file. They need the server's libraries, but do not start it. */
abstract class FileCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The backup, a zip file.")
    Path file = Path.of("");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:TARDIF_DATA:-tardif-data}",
            description = "The data folder, ./tardif-data by default. TARDIF_DATABASE_URL selects PostgreSQL instead.")
    Path data = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public final void run() {
        Storage storage = Storage.of(data.toAbsolutePath().normalize(), System.getenv());
        try {
            System.out.println(run(storage));
        } catch (IOException e) {
            throw new Refusal("Cannot use {0}: {1}", "Impossible d'utiliser {0} : {1}", file, e.toString());
        } catch (SQLException | FlywayException e) {
            throw storage.cannotUse(e);
        } finally {
            storage.close();
        }
    }

    /** Returns what to tell the user. */
    abstract String run(Storage storage) throws IOException, SQLException;

    @Command(name = "tardif backup", description = "Copies the whole database to one file, also while the server runs.")
    static final class BackupCommand extends FileCommand {
        @Override
        String run(Storage storage) throws IOException, SQLException {
            if (storage.isEmbedded() && !Storage.existsIn(data)) {
                throw new Refusal(
                        "There is no database in {0}. Name the data folder with --data.",
                        "Il n'y a pas de base dans {0}. Indiquez le dossier de données avec --data.", storage.place());
            }
            Path folder = file.toAbsolutePath().getParent();
            if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
                throw new Refusal(
                        "{0} must name a file in a folder that exists.",
                        "{0} doit désigner un fichier dans un dossier existant.", file);
            }
            // An earlier backup of that name is replaced only by one that is whole and on the disk.
            Path draft = Files.createTempFile(folder, ".tardif-backup", ".part");
            try {
                try (OutputStream out = Files.newOutputStream(draft)) {
                    if (!storage.isEmbedded()
                            || !BackupSocket.receive(data.toAbsolutePath().normalize(), out)) {
                        Backup.write(storage.connect(), out);
                    }
                }
                long rows = Backup.check(draft);
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                return "Copied " + rows + " rows from " + storage.place() + " to " + file;
            } finally {
                Files.deleteIfExists(draft);
            }
        }
    }

    @Command(name = "tardif restore", description = "Fills a new database, H2 or PostgreSQL, from a backup of either.")
    static final class RestoreCommand extends FileCommand {
        @Override
        String run(Storage storage) throws IOException, SQLException {
            if (!Files.isRegularFile(file)) {
                throw new Refusal("There is no file {0}.", "Le fichier {0} n'existe pas.", file);
            }
            if (storage.isEmbedded()) {
                Folders.created(data);
            }
            return "Restored " + Restore.from(file, storage.connect()) + " rows from " + file + " to "
                    + storage.place();
        }
    }
}
