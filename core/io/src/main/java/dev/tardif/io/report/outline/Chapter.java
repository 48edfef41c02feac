package dev.tardif.io.report.outline;

import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A titled run of blocks. One that stays empty is left out of the report. */
public final class Chapter {
    private final Text title;
    private final boolean appendix;
    private final List<Block> blocks = new ArrayList<>();

    private Chapter(Text title, boolean appendix) {
        this.title = title;
        this.appendix = appendix;
    }

    public static Chapter of(Text title) {
        return new Chapter(title, false);
    }

    public static Chapter of(String english, String french) {
        return of(Text.of(english, french));
    }

    /** Starts a chapter that has a letter in place of a number, and a new page. */
    public static Chapter appendix(Text title) {
        return new Chapter(title, true);
    }

    public Text title() {
        return title;
    }

    public boolean isAppendix() {
        return appendix;
    }

    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    public Chapter add(Block block) {
        blocks.add(block);
        return this;
    }

    public Chapter heading(Text words) {
        return add(new Block.Heading(words));
    }

    public Chapter say(String english, String french, Object... arguments) {
        return say(Block.Tone.PLAIN, Text.of(english, french, arguments));
    }

    public Chapter say(Block.Tone tone, Text words) {
        return add(new Block.Words(tone, words));
    }

    public Chapter warn(List<Text> warnings) {
        warnings.forEach(warning -> say(Block.Tone.WARNING, warning));
        return this;
    }

    public Chapter facts(List<Fact> facts) {
        return facts.isEmpty() ? this : add(new Block.Facts(facts));
    }
}
