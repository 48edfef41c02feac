package dev.tardif.persistence.study;

import dev.tardif.api.Result;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import java.time.LocalDate;

/** What a study's reserve stands on. Reserves add up to all that is left to pay only if paid, gross and of one date. */
public record Footing(Measure measure, Basis.Share reinsurance, LocalDate valuation) {
    static Footing of(Result selected) {
        return new Footing(selected.basis().measure(), selected.basis().reinsurance(), selected.valuation());
    }
}
