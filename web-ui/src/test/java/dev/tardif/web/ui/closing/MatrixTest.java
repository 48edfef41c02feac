package dev.tardif.web.ui.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.persistence.access.Person;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.closing.Dependence;
import dev.tardif.persistence.closing.Dependence.Correlation;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.web.ui.entry.Notation;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private static final Notation FRENCH = new Notation(Locale.FRANCE, 0, 4, true);
    private static final Correlation ELSEWHERE = new Correlation(1, 9, 0.3);

    private final Matrix matrix = new Matrix(
            List.of(study(1, "A"), study(2, "B"), study(3, "C")), new Dependence(List.of(ELSEWHERE), null), 0);

    private static Study study(long id, String name) {
        Closing closing = new Closing(1, "2020", LocalDate.of(2020, 12, 31), 0);
        return new Study(
                id, closing, id, name, false, new Person(1, "a", "a"), 1, StudyStatus.DRAFT, 0, null, null, null, true);
    }

    @Test
    void aPastedHalfIsMatchedByNameAndOtherSegmentsKeepTheirCorrelations() {
        matrix.paste("\tC\tA\tB\r\nC\t1\r\nA\t0,5\t1\r\nB\t25%\t-0,1\t1\r\n", FRENCH);

        assertThat(matrix.dependence().correlations())
                .containsExactlyInAnyOrder(
                        ELSEWHERE,
                        new Correlation(1, 3, 0.5),
                        new Correlation(2, 3, 0.25),
                        new Correlation(1, 2, -0.1));
    }

    @Test
    void aWrongPasteNamesThePlaceAndChangesNothing() {
        assertThatThrownBy(() -> matrix.paste("\tA\tB\nA\t1\nB\t0\t1", FRENCH)).hasMessageStartingWith("C must head");
        assertThatThrownBy(() -> matrix.paste("\tA\tB\tC\nA\t1\t0,2\nB\t0,3\t1\nC\t0\t0\t1", FRENCH))
                .hasMessageContaining("A with B");
        assertThat(matrix.changed()).isFalse();
    }

    /** Higham (2002), section 4: the nearest to this matrix has 0.7607 beside the diagonal and 0.1573 in the corner. */
    @Test
    void offersTheNearestMatrixOnlyForOneThatCannotHold() {
        assertThat(matrix.nearestIfImpossible()).isEmpty();
        matrix.set(0, 1, 1);
        matrix.set(1, 2, 1);

        CorrelationMatrix nearest = matrix.nearestIfImpossible().orElseThrow();
        assertThat(nearest.value(0, 1)).isCloseTo(0.7607, within(2e-4));
        assertThat(nearest.value(0, 2)).isCloseTo(0.1573, within(2e-4));
    }
}
