package dev.tardif.web.ui.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tardif.api.Text;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.Selection;
import dev.tardif.web.ui.entry.Notation;
import dev.tardif.web.ui.selection.Cell.Part;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DraftTest {
    private static final Notation PERCENTS = new Notation(Locale.UK, -2, 4, true);
    private static final Notation THOUSANDS = new Notation(Locale.UK, 3, 5, false);
    private static final Selection SAVED = Selection.of(1)
            .withWeights(Map.of(1L, 1 / 3.0, 2L, 2 / 3.0))
            .with("2019", Choice.typed(1234.567, "A large claim"))
            .with("2020", Choice.weighted(Map.of(2L, 1.0), ""))
            .withLoadings(10, 0.04, 0.1)
            .withFloor(3L)
            .withReason("As last year");

    private final Draft draft = new Draft(SAVED);

    @Test
    void whatIsNotTouchedComesBackToTheLastDigit() {
        assertThat(draft.selection()).isEqualTo(SAVED);
        assertThat(draft.changed()).isFalse();
    }

    @Test
    void anEmptiedRowFollowsTheUsualWeightsAgain() {
        draft.type(Cell.weight("2020", 2), "", PERCENTS);
        assertThat(draft.selection().choices()).containsOnlyKeys("2019");
        assertThat(draft.changed()).isTrue();
    }

    @Test
    void aTypedUltimateIsInTheReadersUnitAndSetsTheWeightsAside() {
        draft.type(Part.ULTIMATE.of("2020"), "1.5", THOUSANDS);
        assertThat(draft.selection().choice("2020")).isEqualTo(Choice.typed(1500, ""));
    }

    @Test
    void aFaultNamesItsRowAndKeepsWhatWasTyped() {
        draft.type(Cell.weight("2020", 1), "30", PERCENTS);
        assertThatThrownBy(draft::selection).hasMessage("2020: The weights must sum to 100%, not 130%.");
        draft.type(Cell.weight("2020", 1), "3O", PERCENTS);
        assertThatThrownBy(draft::selection).hasMessage("2020: \"3O\" is not a number.");
        assertThat(draft.shown(Cell.weight("2020", 1), PERCENTS)).isEqualTo("3O");
        assertThat(draft.fault("2020")).isPresent();
        assertThat(draft.fault("2019")).isEmpty();
    }

    @Test
    void blankUsualWeightsAreRefusedRatherThanGivenToTheReferenceRun() {
        draft.set(Cell.weight(Cell.ALL_ORIGINS, 1), null);
        draft.set(Cell.weight(Cell.ALL_ORIGINS, 2), null);
        assertThatThrownBy(draft::selection).hasMessageContaining("not 0%");
    }

    @Test
    void aColleaguesChangesAndMineAreBothKept() {
        draft.set(Part.MARGIN.cell(), 99.0);
        draft.set(Cell.weight("2020", 2), null);
        Selection theirs = SAVED.with("2018", Choice.typed(5, "Theirs")).withLoadings(10, 0.05, 0.1);

        assertThat(draft.continueFrom(theirs, Map.of())).isEmpty();
        assertThat(draft.selection())
                .isEqualTo(SAVED.withChoices(Map.of("2018", theirs.choice("2018"), "2019", SAVED.choice("2019")))
                        .withLoadings(99, 0.05, 0.1));
    }

    @Test
    void aRowThatBothChangedIsNamedAndStaysWhollyMine() {
        draft.set(Part.ULTIMATE.of("2019"), 2000.0);

        assertThat(draft.continueFrom(SAVED.with("2019", Choice.typed(3000, "Theirs")), Map.of()))
                .containsExactly(Text.plain("2019"));
        assertThat(draft.selection().choice("2019")).isEqualTo(Choice.typed(2000, "A large claim"));
    }

    @Test
    void myWeightsFollowARunThatWasMadeAgain() {
        draft.set(Cell.weight("2018", 1), 1.0);
        Map<Long, Long> successors = Map.of(1L, 7L);

        assertThat(draft.continueFrom(SAVED.withRuns(successors), successors)).isEmpty();
        assertThat(draft.selection().choice("2018").weights()).containsOnlyKeys(7L);
        assertThat(draft.reference()).isEqualTo(7);
    }
}
