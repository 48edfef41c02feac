package dev.tardif.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.tardif.api.Role;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.engine.selection.Movement;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.Sha256;
import dev.tardif.io.archive.Signature;
import dev.tardif.io.archive.StudySnapshot;
import dev.tardif.io.archive.Verification;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.backup.Restore;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.closing.Dependence;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Comment;
import dev.tardif.persistence.study.Reserve;
import dev.tardif.persistence.study.Study;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What Tardif 1.0.0 wrote must open in every later version, with none of its plugins. Never write these files again: a
 * release that changes a format adds a folder of its own.
 *
 * <p>Motor is signed at the end of 2023: best estimate 230 (0, a typed 35, and 195), margin 10, expenses 5%, ceded 20%. At
 * the end of 2024 it is signed again, then reopened. The restricted Liability is in review at the first closing, on a
 * bootstrap, and waits for its data at the second.
 */
class UpgradeTest {
    private static final Path RELEASE = Path.of("src/test/resources/upgrade/1.0.0");
    private static final Path ARCHIVE = RELEASE.resolve("signed-study.zip");
    private static final PluginCatalog NO_PLUGINS = PluginCatalog.scan(List.of());

    @TempDir
    private Path folder;

    private static Map<String, String> hashes(byte[] archive) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                hashes.put(entry.getName(), Sha256.of(zip));
            }
        }
        return hashes;
    }

    @Test
    void theArchiveOpensAndOnlyItsRunsNeedAPlugin() {
        Verification verification = Verification.of(ARCHIVE, NO_PLUGINS);

        assertThat(verification.checks())
                .filteredOn(Check::blocks)
                .hasSize(2)
                .allMatch(check -> check.text().english().contains("no installed plugin"));
        assertThat(verification.checks())
                .extracting(check -> check.text().english())
                .contains("The selection gives the signed gross reserve, 417.9.");
        assertThat(verification.content().previous().gross()).isEqualByComparingTo("252");
        assertThat(verification.content().movement().amount(Movement.Cause.PAYMENTS))
                .isEqualByComparingTo("-640");
        assertThat(verification.signOff().signatures())
                .extracting(Signature::login)
                .containsExactly("anne", "remi", "remi");
    }

    @ParameterizedTest
    @EnumSource
    void theBackupOpensWholeAndWorkGoesOn(Databases kind) throws IOException, SQLException {
        String url = kind.fresh(folder);
        try (HikariDataSource empty = new HikariDataSource()) {
            empty.setJdbcUrl(url);
            Restore.from(RELEASE.resolve("backup.zip"), empty);
        }
        try (Databases.Opened database = new Databases.Opened(url)) {
            Department department = new Department(database, () -> NO_PLUGINS, run -> {});
            User anne = department.logins().signIn("anne", Office.PASSWORD).user();
            User remi = department.logins().signIn("remi", Office.PASSWORD).user();
            List<Closing> closings =
                    department.closings().list(anne, Paging.FIRST).items();
            List<Study> studies = closings.stream()
                    .flatMap(closing -> department.studies().list(anne, closing.id(), Paging.FIRST).items().stream())
                    .toList();

            assertThat(studies)
                    .extracting(study -> study.closing().name() + " " + study.segment() + " v" + study.version() + " "
                            + study.status())
                    .containsExactly(
                            "2024 Liability v1 DRAFT",
                            "2024 Motor v2 DRAFT",
                            "2023 Liability v1 IN_REVIEW",
                            "2023 Motor v1 APPROVED");
            assertThat(studies.get(3).reserve()).isEqualTo(new Reserve(230, 252, 204));
            assertThat(studies.stream()
                            .mapToInt(study -> openRuns(department, anne, study))
                            .sum())
                    .isEqualTo(5);
            assertThat(department
                            .studies()
                            .list(remi, closings.get(1).id(), Paging.FIRST)
                            .total())
                    .isEqualTo(1);
            assertThat(department.tokens().list(anne, Paging.FIRST).total()).isEqualTo(2);
            assertThat(department
                            .closings()
                            .dependence(anne, closings.get(0).id())
                            .correlations())
                    .extracting(Dependence.Correlation::coefficient)
                    .containsExactly(0.25);
            assertThat(department
                            .totals()
                            .of(anne, closings.get(1).id())
                            .orElseThrow()
                            .shares())
                    .hasSize(2);

            long motor = studies.get(1).id();
            StudySnapshot signed = department.versions().snapshot(anne, motor, 1);
            ByteArrayOutputStream archive = new ByteArrayOutputStream();
            department.versions().archive(anne, motor, 1).writeTo(archive);
            assertThat(hashes(archive.toByteArray())).isEqualTo(hashes(Files.readAllBytes(ARCHIVE)));
            assertThat(department.comments().list(anne, motor, Paging.FIRST).items())
                    .extracting(Comment::text)
                    .containsExactly("Écart d'expérience sur 2023.");

            assertThat(department
                            .signOffs()
                            .submit(anne, motor, studies.get(1).revision(), "")
                            .reserve()
                            .gross())
                    .isEqualTo(417.9);
            department.rollForward().from(anne, closings.get(0).id(), "2025", LocalDate.of(2025, 12, 31));
            assertThat(department
                            .audit()
                            .verify(anne, List.of(signed.signOff().auditHead()))
                            .faults())
                    .isEmpty();
        }
    }

    /** Opens a study's data and results, and returns how many results it has. */
    private static int openRuns(Department department, User user, Study study) {
        List<Run> done = department.runs().list(user, study.id(), Paging.FIRST).items().stream()
                .filter(Run::upToDate)
                .toList();
        for (Run run : done) {
            Outcome outcome = department.runs().outcome(user, run.id());
            assertThat(outcome.result().reserve()).isEqualTo(run.summary().reserve());
            assertThat(outcome.exhibits()).isNotEmpty();
            assertThat(outcome.result().simulations().isPresent())
                    .isEqualTo(run.method().equals("bootstrap"));
            assertThat(department
                            .runs()
                            .inputs(user, run.id())
                            .get(Role.TRIANGLE)
                            .valuation())
                    .isEqualTo(study.closing().valuation());
        }
        return done.size();
    }
}
