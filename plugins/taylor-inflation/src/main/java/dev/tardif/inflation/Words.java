package dev.tardif.inflation;

import dev.tardif.api.Text;
import java.util.List;

/** Words that several exhibits and messages share. */
final class Words {
    static final Text INFLATION = Text.of("Inflation", "Inflation");
    static final Text INDICES = Text.of("Indices", "Indices");
    static final Text INDEX = Text.of("Index", "Indice");
    static final Text NO_INDEX = Text.of("None", "Aucun");
    static final Text PERIOD = Text.of("Calendar period", "Période calendaire");
    static final Text RESERVE = Text.of("Reserve", "Provision");
    static final Text CHAIN_LADDER = Text.plain("Chain ladder");
    static final Text LEVEL = Text.of("Level λ", "Niveau λ");
    static final Text YEARLY_GROWTH = Text.of("Yearly growth", "Croissance annuelle");

    private static final int MOST_NAMED = 12;

    private Words() {}

    /** Names some items, and counts the rest where they would fill a page. */
    static Text some(List<?> items) {
        return items.size() <= MOST_NAMED
                ? Text.of("{0}", "{0}", items)
                : Text.of(
                        "{0} and {1} more, up to {2}",
                        "{0} et {1} autres, jusqu'à {2}",
                        items.subList(0, MOST_NAMED),
                        items.size() - MOST_NAMED,
                        items.get(items.size() - 1));
    }
}
