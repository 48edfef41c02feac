package dev.tardif.web.ui.factors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.web.ui.form.Exclusion;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DraftTest {
    private static final Exclusion FIRST = new Exclusion("2004", "1", "");

    @Test
    void aReasonKeepsItsCommasAndColons() {
        Draft draft = new Draft(Map.of());
        draft.toggle("doc.", FIRST);
        draft.toggle("doc.", new Exclusion("2005", "2", ""));
        draft.explain("doc.", FIRST.because("Storm: Klaus, then hail"));

        assertThat(draft.settings()).isEqualTo(Map.of("doc.exclude", "2004:1:Storm: Klaus\\, then hail,2005:2"));
        assertThat(draft.exclusions("doc.").get(0).reason()).isEqualTo("Storm: Klaus, then hail");
        assertThat(draft.exclusions("occurrence.")).isEmpty();
    }

    @Test
    void oneUndoTakesBackAnExclusionWithItsReasonAndRedoRestoresBoth() {
        Draft draft = new Draft(Map.of("depth", "5"));
        draft.toggle("", FIRST);
        draft.explain("", FIRST.because("Large claim"));

        draft.undo();
        assertThat(draft.settings()).isEqualTo(Map.of("depth", "5"));
        assertThat(draft.canUndo()).isFalse();
        draft.redo();
        assertThat(draft.settings()).containsEntry("exclude", "2004:1:Large claim");
    }

    @Test
    void aSecondClickTakesTheRatioBack() {
        Draft draft = new Draft(Map.of("exclude", "2004:1:Large claim"));
        draft.toggle("", FIRST);
        assertThat(draft.settings()).isEmpty();
    }
}
