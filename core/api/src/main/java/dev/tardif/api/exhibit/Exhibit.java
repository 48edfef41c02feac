package dev.tardif.api.exhibit;

import dev.tardif.api.Text;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A titled table or chart that supports a result. */
public final class Exhibit {
    /** The outcome of the statistical test that an exhibit shows. */
    public enum Verdict {
        /** The data agrees with the assumption. */
        PASSED,
        /** The data contradicts the assumption. */
        FAILED
    }

    private final Text section;
    private final Text title;
    private final Content content;
    private final @Nullable Text note;
    private final @Nullable Verdict verdict;

    private Exhibit(Text section, Text title, Content content, @Nullable Text note, @Nullable Verdict verdict) {
        this.section = section;
        this.title = title;
        this.content = content;
        this.note = note;
        this.verdict = verdict;
    }

    /**
     * Makes an exhibit.
     *
     * @param section the heading under which it is shown with others, such as "Diagnostics"
     */
    public static Exhibit of(Text section, Text title, Content content) {
        return new Exhibit(section, title, content, null, null);
    }

    /** Returns this exhibit with a sentence or two on how to read it. */
    public Exhibit withNote(Text words) {
        return new Exhibit(section, title, content, words, verdict);
    }

    /** Returns this exhibit with the outcome of its test, and a note that says it in plain words. */
    public Exhibit withVerdict(Verdict outcome, Text words) {
        return new Exhibit(section, title, content, words, outcome);
    }

    /** Returns the heading under which it is shown. */
    public Text section() {
        return section;
    }

    /** Returns the title. */
    public Text title() {
        return title;
    }

    /** Returns the table or chart. */
    public Content content() {
        return content;
    }

    /** Returns how to read it. */
    public Optional<Text> note() {
        return Optional.ofNullable(note);
    }

    /** Returns the outcome of its test, if it has one. */
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(verdict);
    }
}
