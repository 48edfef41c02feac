package dev.tardif.cashflow;

import dev.tardif.api.Text;

/** Words that several exhibits share. */
final class Words {
    static final Text TOTAL = Text.plain("Total");
    static final Text AMOUNT = Text.of("Amount", "Montant");
    static final Text CLOSING = Text.of("Closing", "Arrêté");
    static final Text BONI_MALI = Text.plain("Boni-mali");
    static final Text GAP = Text.of("Expected less actual", "Attendu moins réel");
    static final Text PROJECTION_EFFECT = Text.of("Projection effect", "Effet de projection");
    static final Text UPDATE_EFFECT = Text.of("Factor update effect", "Effet de mise à jour des facteurs");
    static final Text CHOICE = Text.of("Choice", "Choix");
    static final Text DEFAULT = Text.of("House default", "Méthode témoin");
    static final Text PAID_CHAIN_LADDER = Text.of("Paid chain ladder", "Chain ladder des règlements");
    static final Text SIGNS =
            Text.of("A positive amount is good for the insurer.", "Un montant positif est favorable à l'assureur.");

    private Words() {}
}
