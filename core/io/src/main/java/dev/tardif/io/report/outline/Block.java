package dev.tardif.io.report.outline;

import dev.tardif.api.Text;
import java.util.List;

/** One thing in a chapter. */
public sealed interface Block
        permits Figure, Block.Heading, Block.Words, Block.Facts, Block.Headline, Block.Intervals, Block.Waterfall {
    /** How words are to be taken. */
    enum Tone {
        PLAIN,
        NOTE,
        PASSED,
        WARNING,
        FAILED
    }

    /** A title within a chapter. */
    record Heading(Text words) implements Block {}

    /** A paragraph. */
    record Words(Tone tone, Text words) implements Block {}

    /** Labelled lines. */
    record Facts(List<Fact> facts) implements Block {}

    /** The few amounts that a reader looks for first. */
    record Headline(List<Labelled> amounts) implements Block {}

    /** An amount under a label. */
    record Labelled(Text label, double amount) {}

    /** Reserves and their ranges on one axis. Each takes the colour of its place in the list. */
    record Intervals(Text title, List<Interval> intervals) implements Block {}

    /** A reserve with its 5%, 95% and 99.5% quantiles. NaN stands for what is not known. */
    record Interval(Text label, double reserve, double low, double high, double extreme) {}

    /** The steps from one amount to another. */
    record Waterfall(Text title, Labelled opening, List<Labelled> steps, Labelled closing) implements Block {}
}
