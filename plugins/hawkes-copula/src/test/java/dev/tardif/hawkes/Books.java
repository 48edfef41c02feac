package dev.tardif.hawkes;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Records;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.synthetic.BookModel;
import dev.tardif.engine.synthetic.SyntheticBook;
import dev.tardif.hawkes.maths.Numbers;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Small books for tests, and ways to alter them. */
final class Books {
    private Books() {}

    static SyntheticBook of(int contracts) {
        return SyntheticBook.generate(BookModel.demo().withContracts(contracts), 1);
    }

    /** Asks for a quick run: few scenarios, and the copulas that the generator uses. */
    static Request quick(Inputs inputs) {
        return Request.of(inputs).set("scenarios", "40").set("copula", "gumbel").set("nestedCopula", "gumbel");
    }

    static Outcome run(Request request) {
        return Engine.run(new HawkesCopula(), request);
    }

    static double figure(Outcome outcome, String name) {
        return outcome.result().figure(name).orElseThrow();
    }

    static String warnings(Outcome outcome) {
        return outcome.warnings().toString();
    }

    static Inputs inputs(SyntheticBook book, Records contracts, Records claims, Records movements) {
        return Inputs.of(Role.CONTRACTS, contracts)
                .with(Role.CLAIMS, claims)
                .with(Role.MOVEMENTS, movements)
                .with(Role.INDEX, book.index());
    }

    /** Keeps the claims whose row passes a test, with their movements. */
    static Inputs keepingClaims(SyntheticBook book, IntPredicate kept) {
        int[] claim = book.movements().column("claim_id").rowsIn(book.claims().column("claim_id"));
        return inputs(
                book,
                book.contracts(),
                book.claims().select(Numbers.where(book.claims().rows(), kept)),
                book.movements().select(Numbers.where(claim.length, row -> kept.test(claim[row]))));
    }

    /** Replaces one column of amounts in the movements. */
    static Inputs withAmounts(SyntheticBook book, String name, IntToDoubleFunction amount) {
        Records movements = book.movements();
        Column changed = Column.ofNumbers(name, Numbers.each(movements.rows(), amount));
        Records others = Records.of(
                movements.name(),
                movements.columns().stream()
                        .map(column -> column.name().equals(name) ? changed : column)
                        .toList());
        return inputs(
                book,
                book.contracts(),
                book.claims(),
                others.withValuation(movements.valuation().orElseThrow()));
    }
}
