package dev.tardif.persistence.signoff;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.SignOff;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.persistence.rollforward.MovementState;
import dev.tardif.persistence.rollforward.Movements;
import dev.tardif.persistence.run.Outcomes;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunQueries;
import dev.tardif.persistence.selection.SelectionState;
import dev.tardif.persistence.selection.Selections;
import dev.tardif.persistence.store.StoredFiles;
import dev.tardif.persistence.study.Comments;
import dev.tardif.persistence.study.OpenStudy;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives the content of a version: the stored one once it is submitted, and for a draft what would be submitted now. */
public final class Contents {
    private final StoredFiles files;
    private final Selections selections;
    private final Movements movements;

    public Contents(StoredFiles files, Selections selections, Movements movements) {
        this.files = files;
        this.selections = selections;
        this.movements = movements;
    }

    /**
     * A study's current version.
     *
     * @param content null for a draft whose selection gives no figure
     * @param selected what a draft's selection gives
     */
    record Current(
            List<Check> checks,
            @Nullable StudyContent content,
            @Nullable SelectedReserve selected) {
        /** Returns the content, or refuses with the checks that block. */
        StudyContent required() {
            if (content == null) {
                throw refusal();
            }
            return content;
        }

        boolean blocked() {
            return checks.stream().anyMatch(Check::blocks);
        }

        Refusal refusal() {
            List<Text> blocking =
                    checks.stream().filter(Check::blocks).map(Check::text).toList();
            return new Refusal(Text.of(
                    blocking.stream().map(Text::english).collect(Collectors.joining(" ")),
                    blocking.stream().map(Text::french).collect(Collectors.joining(" "))));
        }
    }

    Current current(Access access, OpenStudy study) {
        String submitted = study.version().contentHash();
        if (submitted != null) {
            StudyContent content = stored(access, submitted);
            return new Current(content.checks(), content, null);
        }
        List<StudyDataset> datasets = Datasets.of(access, study);
        List<Run> runs = RunQueries.listed(access.session(), study.id());
        SelectionState state = selections.state(access, study, runs);
        MovementState movement = movements.of(access, study, state);
        List<Check> checks = Checks.of(study.closing(), datasets, runs, state, movement);
        Selection selection = state.selection();
        SelectedReserve selected = state.selected();
        if (selection == null || selected == null) {
            return new Current(checks, null, null);
        }
        Set<Long> named = selection.runs();
        StudyContent content = new StudyContent(
                StudyContent.FORMAT,
                study.closing().name(),
                study.closing().valuation(),
                study.segment().name(),
                study.version().number(),
                Engine.version(),
                datasets.stream()
                        .map(StudyDataset::current)
                        .filter(Objects::nonNull)
                        .map(version -> new StudyContent.Data(version.file(), version.notes()))
                        .toList(),
                runs.stream()
                        .filter(run -> run.upToDate() || named.contains(run.id()))
                        .map(Run::sealed)
                        .toList(),
                selection,
                StudyContent.reservesOf(selected.result()),
                selected.booking(),
                selections.discount(access, selected, Outcomes.named(runs, selection.referenceRun())),
                movement.previous(),
                movement.movement(),
                checks);
        return new Current(checks, content, selected);
    }

    StudyContent stored(Access access, String hash) {
        return StudyContent.read(files.read(access.session(), hash));
    }

    /** Returns how a content differs from a stored one, or nothing where either is lacking. */
    List<Text> changes(Access access, @Nullable StudyContent content, @Nullable String earlier) {
        return content == null || earlier == null ? List.of() : content.changesSince(stored(access, earlier));
    }

    List<Text> changesSinceLastVersion(Access access, OpenStudy study, @Nullable StudyContent content) {
        return content == null || content.version() == 1
                ? List.of()
                : changes(access, content, study.version(content.version() - 1).contentHash());
    }

    /** Returns the current version's sign-off so far. */
    SignOff signOff(Access access, OpenStudy study, StudyContent content, @Nullable AuditMark approval) {
        return new SignOff(
                approval == null ? null : study.version().contentHash(),
                approval,
                study.version().signatures(access.session()),
                Comments.all(access, study).stream()
                        .map(comment -> new SignOff.Remark(
                                comment.version(), comment.author().name(), comment.at(), comment.text()))
                        .toList(),
                changesSinceLastVersion(access, study, content));
    }
}
