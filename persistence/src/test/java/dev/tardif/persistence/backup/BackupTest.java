package dev.tardif.persistence.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import dev.tardif.api.Refusal;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.persistence.Databases;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.audit.AuditLog;
import dev.tardif.persistence.store.StoredFiles;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"H2, POSTGRESQL", "POSTGRESQL, H2"})
    void restoresTheInstantAtWhichItBegan(Databases from, Databases to) throws Exception {
        Office office = new Office(from.empty(), folder);
        long signed = office.selected("Dégâts des eaux");
        office.department.comments().add(office.actuary, signed, "Ligne 1\n\"Ligne\" 2 \\ € 𝜆");
        office.sign(signed);
        long deleted = office.study("Deleted");
        office.department.studies().delete(office.actuary, deleted);
        byte[] noise = new byte[1_500_000];
        new Random(1).nextBytes(noise);
        String large = new StoredFiles(office.database).put(noise);
        AuditMark head = office.department.audit().verify(office.admin).head();

        Path file = folder.resolve("backup.zip");
        // The noise fills the buffer, so this work is done after the log has been copied and before the studies are.
        Backup.write(
                unpooled(office), beforeFirstWrite(() -> office.selected("Too late"), Files.newOutputStream(file)));
        assertThat(office.department.audit().verify(office.admin).head()).isNotEqualTo(head);
        String url = to.fresh(folder);
        assertThat(Restore.from(file, unpooled(url))).isEqualTo(Backup.check(file));

        try (Databases.Opened restored = new Databases.Opened(url)) {
            Department department = new Department(restored, () -> office.plugins, run -> {});
            User actuary =
                    department.logins().signIn("actuary", Office.PASSWORD).user();
            assertThat(department.audit().verify(office.admin)).isEqualTo(new AuditLog.Verdict(head, List.of()));
            ByteArrayOutputStream archive = new ByteArrayOutputStream();
            department.versions().archive(actuary, signed, 1).writeTo(archive);
            assertThat(archive.toByteArray()).isEqualTo(office.archive(signed, 1));
            assertThat(restored.<byte[]>transaction(session -> new StoredFiles(restored).read(session, large)))
                    .isEqualTo(noise);
            assertThat(restored.column("select id from study")).containsExactly("" + signed);
            assertThat(department
                            .studies()
                            .create(actuary, office.closing.id(), "New")
                            .id())
                    .isGreaterThan(deleted);
            assertThatThrownBy(() -> Restore.from(file, unpooled(url))).hasMessageContaining("never overwrites");
        }
    }

    @Test
    void refusesAFileThatIsDamagedOrFromALaterVersionAndCanBeTriedAgain() throws Exception {
        Office office = new Office(Databases.H2.empty(), folder);
        Path whole = folder.resolve("whole.zip");
        Backup.write(unpooled(office), Files.newOutputStream(whole));
        byte[] bytes = Files.readAllBytes(whole);
        DataSource target = unpooled(Databases.H2.fresh(folder));

        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length - 30));
        assertThatThrownBy(() -> Restore.from(cut, target))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("not a whole backup");
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("app_user.jsonl") + 200] ^= 1;
        Path flipped = Files.write(folder.resolve("flipped.zip"), bytes);
        assertThatThrownBy(() -> Restore.from(flipped, target)).hasMessageContaining("not a whole backup");
        Path later = edited(whole, Contents.ENTRY, "(\"schema\" ?: ?)\"\\d+\"", "$1\"999\"");
        assertThatThrownBy(() -> Restore.from(later, target))
                .hasMessageContaining("later version of Tardif (schema 999)");
        Path twice = edited(whole, Contents.entry("setting"), "(?s).+", "$0$0");
        assertThatThrownBy(() -> Restore.from(twice, target)).isInstanceOf(SQLException.class);

        assertThat(Restore.from(whole, target)).isPositive();
    }

    private Path edited(Path backup, String entry, String pattern, String replacement) throws IOException {
        Path copy = Files.copy(backup, Files.createTempDirectory(folder, "edit").resolve("edited.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(
                    zip.getPath(entry), Files.readString(zip.getPath(entry)).replaceFirst(pattern, replacement));
        }
        return copy;
    }

    private static OutputStream beforeFirstWrite(Runnable work, OutputStream file) {
        return new FilterOutputStream(file) {
            private boolean done;

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                if (!done) {
                    done = true;
                    work.run();
                }
                out.write(bytes, from, length);
            }
        };
    }

    private static DataSource unpooled(Office office) throws SQLException {
        return unpooled(office.database.pool().unwrap(HikariDataSource.class).getJdbcUrl());
    }

    private static DataSource unpooled(String url) {
        return new DriverDataSource(url, null, new Properties(), null, null);
    }
}
