package dev.tardif.web.boot;

import dev.tardif.persistence.backup.Backup;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import javax.sql.DataSource;

/**
 * Lets {@code tardif backup} copy an H2 file that the server has locked. A backup holds the restricted segments too, so
 * it goes through a socket in the data folder, open to the server's account alone, and not through the network.
 */
final class BackupSocket {
    private static final System.Logger LOG = System.getLogger(BackupSocket.class.getName());

    private static final String PRIVATE = "run";

    private BackupSocket() {}

    /** Sends a backup to whoever connects, until the process ends. The caller holds the database's lock. */
    static void offer(Path folder, DataSource database) {
        Thread thread = new Thread(() -> listen(folder, database), "backups");
        thread.setDaemon(true);
        thread.start();
    }

    private static void listen(Path folder, DataSource database) {
        Path socket = in(folder);
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            Folders.created(folder.resolve(PRIVATE));
            Files.deleteIfExists(socket);
            server.bind(UnixDomainSocketAddress.of(socket));
            socket.toFile().deleteOnExit();
            while (true) {
                answer(server.accept(), database);
            }
        } catch (IOException | RuntimeException e) {
            LOG.log(
                    Level.WARNING,
                    "A backup will need this server stopped, since " + socket + " cannot be opened: " + e);
        }
    }

    private static void answer(SocketChannel client, DataSource database) {
        try (client) {
            Backup.write(database, Channels.newOutputStream(client));
        } catch (IOException | SQLException | RuntimeException e) {
            LOG.log(Level.WARNING, "A backup failed: " + e);
        }
    }

    /** Copies the backup that a folder's server sends, and returns false if no server listens there. */
    static boolean receive(Path folder, OutputStream out) throws IOException {
        SocketChannel server;
        try {
            server = SocketChannel.open(UnixDomainSocketAddress.of(in(folder)));
        } catch (IOException | UnsupportedOperationException nobody) {
            return false;
        }
        try (server) {
            Channels.newInputStream(server).transferTo(out);
        }
        return true;
    }

    private static Path in(Path folder) {
        return folder.resolve(PRIVATE).resolve("backup");
    }
}
