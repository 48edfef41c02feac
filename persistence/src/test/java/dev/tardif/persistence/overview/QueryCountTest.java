package dev.tardif.persistence.overview;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.persistence.Department;
import dev.tardif.persistence.OnBothDatabases;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.audit.AuditFilter;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueryCountTest extends OnBothDatabases {
    private List<Long> counts(long study) {
        long closing = office.closing.id();
        return Stream.<Runnable>of(
                        () -> department.overviews().closing(actuary, closing),
                        () -> department.overviews().closings(actuary, Paging.FIRST),
                        () -> department.overviews().waitingFor(office.admin, Paging.FIRST),
                        () -> department.studies().list(actuary, closing, Paging.FIRST),
                        () -> department.segments().list(actuary, Paging.FIRST),
                        () -> department.datasets().list(actuary, study),
                        () -> department.runs().list(actuary, study, Paging.FIRST),
                        () -> department.runs().jobs(office.admin, Paging.FIRST),
                        () -> department.comments().list(actuary, study, Paging.FIRST),
                        () -> department.versions().list(actuary, study, Paging.FIRST),
                        () -> department.audit().list(actuary, AuditFilter.ALL, Paging.FIRST))
                .map(office.database::statements)
                .toList();
    }

    @Test
    void listsTakeTheSameFewQueriesWhateverTheirLengthAndReadNoFile() {
        long study = office.selected("Motor");
        office.sign(study);
        List<Long> few = counts(study);

        for (int more = 0; more < 4; more++) {
            User colleague = office.user("colleague" + more, UserRole.ACTUARY);
            Study other = office.submit(office.selected("Segment " + more));
            department.studies().assign(actuary, other.id(), colleague.id());
            department.segments().restrict(office.admin, other.segmentId(), Set.of(actuary.id(), office.admin.id()));
            department.runs().start(colleague, study, "multiple", "", Map.of());
            department.comments().add(colleague, study, "Word");
            office.sign(study);
        }
        office.database.execute("delete from stored_chunk");
        department = new Department(office.database, () -> office.plugins, run -> {});

        assertThat(counts(study)).isEqualTo(few).allMatch(count -> count <= 5);
    }
}
