package dev.tardif.web.ui.selection;

import dev.tardif.api.Text;

/**
 * A place in which something is typed or chosen.
 *
 * @param origin empty for what applies to every origin
 * @param run 0 but for a weight
 */
record Cell(Part part, String origin, long run) {
    static final String ALL_ORIGINS = "";

    /** What a cell holds. */
    enum Part {
        WEIGHT("Weights", "Pondérations"),
        ULTIMATE("Typed ultimate", "Charge ultime saisie"),
        REASON("Reason", "Justification"),
        REFERENCE("Reference run", "Calcul de référence"),
        FLOOR("Regulatory floor", "Plancher réglementaire"),
        MARGIN("Margin", "Marge"),
        EXPENSES("Claims-handling expenses", "Frais de gestion des sinistres"),
        CEDED("Ceded to reinsurers", "Part des réassureurs"),
        RATIONALE("Reason for the selection", "Justification de la sélection");

        private final Text label;

        Part(String english, String french) {
            label = Text.of(english, french);
        }

        Text label() {
            return label;
        }

        Cell cell() {
            return of(ALL_ORIGINS);
        }

        Cell of(String origin) {
            return new Cell(this, origin, 0);
        }
    }

    static Cell weight(String origin, long run) {
        return new Cell(Part.WEIGHT, origin, run);
    }

    /** Names the cells that only make sense together: an origin's row, the usual weights, or one setting. */
    Text line() {
        return origin.isEmpty() ? part.label() : Text.plain(origin);
    }
}
