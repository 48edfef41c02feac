package dev.tardif.io.read;

import dev.tardif.api.data.Measure;
import java.util.Optional;

/**
 * The names that people give a column. A heading matches if, without case, accents and spaces, it is one of the core
 * words between any filler words: "Année de survenance" is "survenance" after "annee" and "de". A core that ends in +
 * counts only beside a word of time, as "date de règlement" is a date and "règlement" is not.
 */
enum Heading {
    ORIGIN(
            "origin",
            Fillers.TIME,
            "origin origine ay accident survenance surv occurrence occurence incident loss+ sinistre+ acc+"),
    DOC(
            "doc",
            Fillers.TIME,
            "doc droc ouverturedechantier ouvertureduchantier ouverturechantier declarationdouverturedechantier"),
    UNDERWRITING("underwriting", Fillers.TIME, "underwriting uw uy uwy souscription policy+ inception effet+"),
    REPORT("report_date", Fillers.TIME, "report reported+ reporting declaration decl notification ouverture+"),
    CLOSE("close_date", Fillers.TIME, "close closed closing closure cloture fermeture clos+ settled+"),
    PERIOD(
            "period",
            Fillers.TIME,
            "period periode year annee exercice date quarter trimestre month mois semestre time"),
    DEVELOPMENT(
            "development",
            Fillers.TIME,
            "development developpement developement dev devt dvt dvpt dy lag developmentlag devlag age delai deroulement maturity duree"),
    VALUATION(
            "valuation",
            Fillers.TIME,
            "valuation evaluation eval inventaire arrete vision vue asat asof calendar calendaire cy comptable observation payment+ paiement+ reglement+ transaction+"),
    DELAY("delay", Fillers.TIME, "delay occurrencedelay delaidesurvenance delaisurvenance"),
    MOVEMENT_DATE(
            "date",
            Fillers.TIME,
            "date movement+ mouvement+ mvt+ transaction+ operation+ payment+ paid+ paiement+ reglement+ comptable+ accounting+ booking+"),
    CLAIM_ID("claim_id", Fillers.ID, "claim sinistre sin dossier"),
    CONTRACT_ID("contract_id", Fillers.ID, "contract contrat policy police chantier"),
    VALUE(
            "value",
            Fillers.AMOUNT,
            "value values valeur valeurs amount amounts montant montants loss losses cumulative cumul incremental increment"),
    PAID(
            "paid",
            Fillers.AMOUNT,
            "paid payment payments reglement reglements regle regles paiement paiements paye payes"),
    INCURRED("incurred", Fillers.AMOUNT, "incurred incur charge charges"),
    RECOURSE(
            "recourse",
            Fillers.AMOUNT,
            "recourse recours recovery recoveries recoursencaisse recoursencaisses subrogation"),
    COUNT("count", Fillers.AMOUNT, "count counts nombre nombres nb nbre number"),
    RESERVE(
            "case_reserve",
            Fillers.AMOUNT,
            "casereserve casereserves reserve reserves provision provisions outstanding psap sap provisiondossier provisiondossierdossier"),
    PREMIUM(
            "premium",
            Fillers.AMOUNT,
            "premium premiums prime primes cotisation cotisations earnedpremium primeacquise primesacquises exposure exposition"),
    INDEX("index", Fillers.AMOUNT, "index indice"),
    MATURITY("maturity", Fillers.TIME, "maturity maturite tenor term terme echeance duree year years annee annees"),
    RATE("rate", Fillers.AMOUNT, "rate rates taux spot spotrate tauxspot yield rendement zerocoupon tauxzerocoupon"),
    COUPON("coupon", Fillers.AMOUNT, "coupon couponrate tauxducoupon tauxdecoupon"),
    PRICE("price", Fillers.AMOUNT, "price prix cours");

    private static final int LONGEST = 60;

    private final String standard;
    private final String[] fillers;
    private final String[] cores;

    Heading(String standard, String fillers, String cores) {
        this.standard = standard;
        this.fillers = (fillers + " de du des d la l of the en in").split(" ");
        this.cores = cores.split(" ");
    }

    static Heading of(Measure measure) {
        return switch (measure) {
            case PAID -> PAID;
            case INCURRED -> INCURRED;
            case RECOURSE -> RECOURSE;
            case COUNT -> COUNT;
        };
    }

    /** The measure that a heading names, if it names one. */
    static Optional<Measure> measureOf(String name) {
        for (Measure measure : Measure.values()) {
            if (of(measure).matches(name)) {
                return Optional.of(measure);
            }
        }
        return Optional.empty();
    }

    /** The name in the clean form. */
    String standard() {
        return standard;
    }

    boolean matches(String name) {
        int bracket = name.indexOf('(');
        String key = name.length() > LONGEST ? "" : Wording.key(bracket > 0 ? name.substring(0, bracket) : name);
        for (String core : cores) {
            boolean timed = core.endsWith("+");
            String word = timed ? core.substring(0, core.length() - 1) : core;
            for (int at = key.indexOf(word); at >= 0; at = key.indexOf(word, at + 1)) {
                String before = key.substring(0, at);
                String after = key.substring(at + word.length());
                if (isFiller(before) && isFiller(after) && !(timed && before.length() + after.length() < 2)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isFiller(String text) {
        boolean[] reached = new boolean[text.length() + 1];
        reached[0] = true;
        for (int at = 0; at < text.length(); at++) {
            for (String filler : fillers) {
                if (reached[at] && text.startsWith(filler, at)) {
                    reached[at + filler.length()] = true;
                }
            }
        }
        return reached[text.length()];
    }

    private static final class Fillers {
        static final String TIME =
                "date dt year years yr annee annees an exercice period periode quarter qtr trimestre month months mois semestre";
        static final String ID = "id identifiant no n num numero number ref reference code";
        static final String AMOUNT =
                "cum cumul cumule cumules cumulee cumulees cumulative cumulated incremental non total amount amounts montant montants mt mnt loss losses claim claims sinistre sinistres eur euros keur k usd";
    }
}
