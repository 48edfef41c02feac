package dev.tardif.persistence.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.io.archive.Sha256;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.OnBothDatabases;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AuditLogTest extends OnBothDatabases {
    private AuditMark signed;

    @BeforeEach
    void signAStudy() {
        office.sign(office.selected("Motor"));
        assertThat(faults()).isEmpty();
        signed = department.audit().verify(office.viewer).head();
    }

    private String faults() {
        return department.audit().verify(office.viewer).faults().stream()
                .map(Text::english)
                .collect(Collectors.joining(" "));
    }

    private void dropTheLastRowAndMoveTheHead() {
        office.database.execute("delete from audit_entry where entry_number = " + signed.number());
        office.database.execute("update audit_head set entry_number = entry_number - 1,"
                + " hash = (select hash from audit_entry where entry_number = " + (signed.number() - 1) + ")");
    }

    @Test
    void aChangeToAnyColumnIsFound() {
        Map<String, String> changes = Map.of(
                "recorded_at", "recorded_at + interval '1' second",
                "actor", "'someone'",
                "action", "'NOTHING'",
                "closing_id", "null",
                "segment_id", "segment_id + 1",
                "study_id", "null",
                "subject", "'Other'",
                "detail_en", "'Other'",
                "detail_fr", "'Autre'",
                "previous_hash", "hash");
        office.database.execute("create table kept as select * from audit_entry where entry_number = 8");
        try {
            changes.forEach((column, value) -> {
                office.database.execute("update audit_entry set " + column + " = " + value + " where entry_number = 8");
                assertThat(faults()).as(column).isEqualTo("Entry 8 has been changed.");
                office.database.execute("update audit_entry set " + column + " = (select " + column
                        + " from kept) where entry_number = 8");
            });
        } finally {
            office.database.execute("drop table kept");
        }
    }

    @Test
    void aRemovedRowIsFound() {
        office.database.execute("delete from audit_entry where entry_number in (1, 5)");

        assertThat(faults()).contains("between 0 and 2", "between 4 and 6");
    }

    @Test
    void theRemovalOfTheLastRowsIsFoundEvenAfterMoreWork() {
        office.user("newcomer", UserRole.VIEWER);
        office.database.execute("delete from audit_entry where entry_number > " + signed.number());
        assertThat(faults()).contains("Entry " + (signed.number() + 1) + " is missing");

        office.user("another", UserRole.VIEWER);
        assertThat(faults()).contains("have been removed");
    }

    @Test
    void aLogCutShortWithItsHeadIsFoundByTheSignedVersion() {
        dropTheLastRowAndMoveTheHead();

        assertThat(faults()).contains("Entry " + signed.number() + " is missing");
    }

    @Test
    void aLogRewrittenWithEveryTraceIsFoundByTheMarkOnTheReport() {
        dropTheLastRowAndMoveTheHead();
        office.database.execute("update study_version set audit_number = null, audit_hash = null");

        assertThat(department.audit().verify(office.viewer, List.of(signed)).intact())
                .isFalse();
    }

    @Test
    void anyTextThatUsersTypeKeepsTheChainWhole() {
        long study = office.study("Robert'); drop table study; -- {0} \uD83D\uDE00");

        department.comments().add(actuary, study, "null \u0000 half \uD83D\r\n<b>=1+1</b> {1}");

        assertThat(faults()).isEmpty();
        assertThat(department
                        .comments()
                        .list(actuary, study, Paging.FIRST)
                        .items()
                        .get(0)
                        .text())
                .isEqualTo("null \uFFFD half \uFFFD\r\n<b>=1+1</b> {1}");
    }

    @Test
    void simultaneousChangesFormOneChain() throws InterruptedException {
        long study = office.study("Fire");
        Runnable talk = () ->
                IntStream.range(0, 10).forEach(count -> department.comments().add(actuary, study, "Word"));

        assertThat(Office.together(talk, talk, talk, () -> assertThat(faults()).isEmpty()))
                .isEmpty();

        AuditFilter comments = new AuditFilter(
                null, study, "actuary", Action.COMMENTED, office.now.minusSeconds(1), office.now.plusSeconds(1));
        Page<AuditEntry> page = department.audit().list(office.viewer, comments, new Paging(10, 5));
        assertThat(page.total()).isEqualTo(30);
        assertThat(page.items()).hasSize(5);
        assertThat(faults()).isEmpty();
    }

    @Test
    void anExportedEntryCanBeHashedByTheDocumentedRule() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        department.audit().export(office.admin, AuditFilter.ALL, out);
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();

        assertThat(lines).hasSize((int) signed.number());
        String roles = "Admin (Viewer, Actuary, Reviewer, Approver, Administrator)";
        String french = "Admin (Lecteur, Actuaire, Réviseur, Approbateur, Administrateur)";
        assertThat(StoredJson.read(lines.get(0), AuditEntry.class).hash())
                .isEqualTo(Sha256.of("64:" + "0".repeat(64) + "1:1" + "24:2025-01-10T09:00:00.123Z" + "5:admin"
                        + "12:USER_CREATED" + "0:0:0:" + "5:admin" + "58:" + roles + "65:" + french));
    }
}
