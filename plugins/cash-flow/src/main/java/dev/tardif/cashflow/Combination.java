package dev.tardif.cashflow;

import dev.tardif.api.Text;
import dev.tardif.numerics.factors.FactorSelection;
import java.util.ArrayList;
import java.util.List;

/** One way to estimate an ultimate: a source, and the factor selection applied to it. */
record Combination(Source source, int depth, boolean excludesExtremes, int stability) {
    static final Combination HOUSE_DEFAULT = new Combination(Source.PAID, 5, true, FactorSelection.UNLIMITED);
    static final Combination AS_IT_STANDS = new Combination(Source.AS_IT_STANDS, FactorSelection.UNLIMITED, false, 1);

    /** What is projected. */
    enum Source {
        PAID("paid", Words.PAID_CHAIN_LADDER),
        INCURRED("incurred", Text.of("Incurred chain ladder", "Chain ladder des charges")),
        AS_IT_STANDS("case", Text.of("Incurred as it stands", "Charge dossier/dossier"));

        final String id;
        final Text label;

        Source(String id, Text label) {
            this.id = id;
            this.label = label;
        }
    }

    Combination withStability(int development) {
        return new Combination(source, depth, excludesExtremes, development);
    }

    Text label() {
        if (source == Source.AS_IT_STANDS) {
            return source.label;
        }
        List<Text> parts = new ArrayList<>(List.of(source.label, Text.of("depth {0}", "profondeur {0}", depth)));
        if (excludesExtremes) {
            parts.add(Text.of("extremes excluded", "extrêmes exclus"));
        }
        if (stability != FactorSelection.UNLIMITED) {
            parts.add(Text.of("stable from {0}", "stabilité à {0}", stability));
        }
        return Text.of("{0}", "{0}", parts);
    }
}
