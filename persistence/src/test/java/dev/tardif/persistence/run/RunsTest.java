package dev.tardif.persistence.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tardif.api.Text;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.OnBothDatabases;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.store.Conflict;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RunsTest extends OnBothDatabases {
    private long study;
    private RunJobs jobs;

    @BeforeEach
    void loadData() {
        study = office.study("Motor");
        jobs = department.runJobs();
    }

    private long queued() {
        return department.runs().start(actuary, study, "multiple", "", Map.of()).id();
    }

    private Run run(long id) {
        return department.runs().get(actuary, id);
    }

    @Test
    void aRunEndsExactlyOnce() throws InterruptedException {
        long id = queued();
        byte[] outcome = office.outcome(jobs.start(id).orElseThrow());
        AtomicInteger endings = new AtomicInteger();
        Runnable succeed = () -> endings.addAndGet(jobs.succeed(id, outcome) ? 1 : 0);

        assertThat(Office.together(succeed, succeed, succeed)).isEmpty();

        assertThat(endings).hasValue(1);
        assertThat(jobs.fail(id, Text.plain("Late"))).isFalse();
        assertThat(jobs.start(id)).isEmpty();
        assertThat(jobs.unfinished()).isEmpty();
        assertThat(run(id).summary().reserve()).isEqualTo(175);
        assertThat(run(id).recipe().pluginHash())
                .isEqualTo(office.plugins.method("multiple").plugin().hash());
    }

    @Test
    void aCancelledRunIsToldToStopAndKeepsNoResult() {
        long id = queued();
        byte[] outcome = office.outcome(jobs.start(id).orElseThrow());
        assertThat(jobs.progress(id, 0.4)).isTrue();
        assertThat(run(id).progress()).isEqualTo(0.4);

        department.runs().cancel(actuary, id);

        assertThat(jobs.progress(id, 0.5)).isFalse();
        assertThat(jobs.succeed(id, outcome)).isFalse();
        assertThat(run(id).status()).isEqualTo(RunStatus.CANCELLED);
    }

    @Test
    void aRunThatIsCutOffAgainAndAgainIsGivenUp() {
        long id = queued();
        for (int attempt = 0; attempt < RunJobs.ATTEMPTS; attempt++) {
            assertThat(jobs.unfinished()).containsExactly(id);
            assertThat(jobs.start(id)).isPresent();
        }

        assertThat(jobs.start(id)).isEmpty();
        assertThat(run(id).error().english()).contains("cut off 3 times");
    }

    @Test
    void wrongSettingsAreRefusedAtOnce() {
        assertThatThrownBy(() -> department.runs().start(actuary, study, "multiple", "", Map.of("rat", "1")))
                .hasMessageContaining("\"rate\"");
        assertThatThrownBy(() -> department.runs().start(actuary, study, "multiples", "", Map.of()))
                .hasMessageContaining("multiple");
        assertThat(jobs.unfinished()).isEmpty();
    }

    @Test
    void onlyTheDataThatARunReadsMakesItStale() {
        Datasets datasets = department.datasets();
        long exposure = datasets.add(
                        actuary,
                        study,
                        "exposure",
                        "premium.csv",
                        office.file("origin,value\n2022,1\n2023,2\n"),
                        Map.of())
                .id();
        long triangle = datasets.list(actuary, study).get(0).id();
        long id = office.run(study, 1);

        datasets.reread(actuary, exposure, 1, Map.of("unit", "1000"));
        assertThat(datasets.correct(actuary, triangle, 1, "paid.csv", office.file(Office.PAID_2023), Map.of())
                        .version())
                .isEqualTo(1);
        assertThat(run(id).stale()).isFalse();

        datasets.reread(actuary, triangle, 1, Map.of("unit", "1000"));
        assertThat(run(id).stale()).isTrue();
        assertThat(department
                        .overviews()
                        .closing(actuary, office.closing.id())
                        .lines()
                        .get(0)
                        .outdated())
                .isEqualTo(1);
        assertThat(department.runs().outcome(actuary, id).result().reserve()).isEqualTo(350);
    }

    @Test
    void aSelectedRunCannotBeWithdrawn() {
        long id = office.run(study, 1);
        office.select(study, Selection.of(id));

        assertThatThrownBy(() -> department.runs().withdraw(actuary, id)).isInstanceOf(Conflict.class);
    }

    @Test
    void aRunOutlivedByItsStudyEndsQuietly() {
        long id = queued();
        byte[] outcome = office.outcome(jobs.start(id).orElseThrow());

        department.studies().delete(actuary, study);

        assertThat(jobs.succeed(id, outcome)).isFalse();
        assertThat(department.audit().verify(actuary).faults()).isEmpty();
    }
}
