package dev.tardif.io.report;

import dev.tardif.api.Cover;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.table.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Dates, amounts and lists as words in both languages. */
final class Wording {
    static final Text TOTAL = Text.plain("Total");
    static final Text PERIOD = Text.of("Period", "Période");
    static final Text PAYMENTS = Text.of("Payments", "Règlements");
    static final Text REASON = Text.of("Reason", "Motif");
    static final Text SEGMENT = Text.plain("Segment");
    static final Text AMOUNT = Text.of("Amount", "Montant");
    static final Text EXTREME = Text.of("99.5% quantile", "Quantile à 99,5 %");
    static final Fact UNITS =
            Fact.of("Amounts", "Montants", Text.of("In the unit of the data", "Dans l'unité des données"));

    private Wording() {}

    static Text date(LocalDate date) {
        DateTimeFormatter form = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
        return Text.of(
                form.format(date), form.withLocale(Locale.FRENCH).format(date).replaceFirst("^1 ", "1er "));
    }

    static Text time(Instant instant) {
        return Text.of(
                "{0}, {1} UTC",
                "{0} à {1} UTC",
                date(LocalDate.ofInstant(instant, ZoneOffset.UTC)),
                DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).format(instant.atOffset(ZoneOffset.UTC)));
    }

    static Text amount(double amount) {
        Function<Locale, Numbers> numbers = Math.abs(amount) >= 10_000 ? Numbers::in : Numbers::withCents;
        return both(locale -> numbers.apply(locale).format(amount, Unit.AMOUNT).replace('-', '\u2212'));
    }

    /** Writes a number in full, as an assumption must be. */
    static Text exact(BigDecimal number) {
        String digits = number.stripTrailingZeros().toPlainString().replace('-', '\u2212');
        return Text.of(digits, digits.replace('.', ','));
    }

    static Text percent(double share) {
        return Text.of(
                "{0}%",
                "{0}\u00a0%", exact(BigDecimal.valueOf(share).movePointRight(2).round(new MathContext(10))));
    }

    static Text list(List<?> items) {
        return Text.of("{0}", "{0}", items);
    }

    /** Says which of several things some words are about. */
    static Text about(Object subject, Object words) {
        return Text.of("{0}: {1}", "{0} : {1}", subject, words);
    }

    static Text capitalised(Text words) {
        return both(locale -> {
            String text = words.in(locale);
            return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(locale) + text.substring(1);
        });
    }

    static Text both(Function<Locale, String> words) {
        return Text.of(words.apply(Locale.ENGLISH), words.apply(Locale.FRENCH));
    }

    static Text covers(Result result) {
        if (!result.covers().contains(Cover.NOT_YET_OCCURRED)) {
            return Text.of("claims that have occurred", "sinistres survenus");
        }
        return result.covers().contains(Cover.OCCURRED)
                ? Text.of("claims that have occurred, and PSNEM", "sinistres survenus et PSNEM")
                : Text.of("claims yet to occur (PSNEM)", "sinistres non encore manifestés (PSNEM)");
    }

    /** Returns what a result's reserve is a reserve of. */
    static List<Fact> basis(Result result) {
        return List.of(
                Fact.of("Basis", "Base", capitalised(Names.label(result.basis()))),
                Fact.of("Covers", "Périmètre", capitalised(covers(result))));
    }
}
