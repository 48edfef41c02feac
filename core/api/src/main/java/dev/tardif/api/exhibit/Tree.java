package dev.tardif.api.exhibit;

import dev.tardif.api.Text;
import java.util.List;

/** A node of a decision tree, with all that hangs from it. */
public final class Tree implements Content {
    private final Text label;
    private final Text detail;
    private final List<Tree> branches;

    private Tree(Text label, Text detail, List<Tree> branches) {
        this.label = label;
        this.detail = detail;
        this.branches = List.copyOf(branches);
    }

    /**
     * Makes a node.
     *
     * @param label the rule that leads here
     * @param detail what holds here, such as a count and a mean
     */
    public static Tree of(Text label, Text detail, List<Tree> branches) {
        return new Tree(label, detail, branches);
    }

    /** Returns the rule that leads here. */
    public Text label() {
        return label;
    }

    /** Returns what holds here. */
    public Text detail() {
        return detail;
    }

    /** Returns the nodes below, of which a leaf has none. */
    public List<Tree> branches() {
        return branches;
    }
}
