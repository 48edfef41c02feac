package dev.tardif.web.ui.compare;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.backtest.Gap;
import dev.tardif.engine.backtest.PastClosing;
import dev.tardif.persistence.run.Run;
import dev.tardif.web.ui.compare.Backtests.Job;
import dev.tardif.web.ui.compare.LineUp.Entry;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Background;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How each run's method and settings would have done at earlier closings of the same data. */
final class BacktestView extends Composite<Div> {
    /** A run that took longer is back-tested only when the user asks, since that takes several times as long. */
    private static final Duration QUICK = Duration.ofSeconds(8);

    /** Errors closer than this are shown as the same. */
    private static final double TIE = 0.0005;

    private final LineUp lineUp;
    private final Backtests backtests;
    private final Map<Job, Span> underWay = new LinkedHashMap<>();

    BacktestView(LineUp lineUp, Backtests backtests) {
        this.lineUp = lineUp;
        this.backtests = backtests;
        for (Entry entry : lineUp.entries()) {
            if (isQuick(entry.run()) && backtests.find(entry.run()).isEmpty()) {
                backtests.start(entry.run(), true);
            }
        }
        draw();
    }

    private static boolean isQuick(Run run) {
        return run.startedAt() == null
                || run.finishedAt() == null
                || Duration.between(run.startedAt(), run.finishedAt()).compareTo(QUICK) < 0;
    }

    private void draw() {
        underWay.clear();
        Listing listing = new Listing()
                .column(Text.of("Run", "Calcul"))
                .column(Text.of("Closings", "Arrêtés"), Unit.COUNT)
                .column(Text.of("Payments: bias", "Règlements : biais"), Unit.PERCENT)
                .column(Text.of("Payments: absolute error", "Règlements : erreur absolue"), Unit.PERCENT)
                .column(Text.of("Ultimate: mean revision", "Ultime : boni-mali moyen"), Unit.PERCENT)
                .column(Text.of("Ultimate: absolute revision", "Ultime : boni-mali absolu"), Unit.PERCENT)
                .actions();
        lineUp.entries().forEach(entry -> addRow(listing, entry));
        getContent().removeAll();
        getContent()
                .add(new Card(Text.of("Back-test on this data", "Back-test sur ces données"), listing)
                        .note(Text.of(
                                "Each run is made again at up to {0} earlier closings, and set against the period that followed. Nearer zero is better; a positive bias or revision is prudent.",
                                "Chaque calcul est refait à {0} arrêtés passés au plus, puis confronté à la période suivante. Plus près de zéro est meilleur ; un biais ou un boni-mali positif est prudent.",
                                Backtest.DEFAULT_CLOSINGS)));
        if (!underWay.isEmpty()) {
            Background.watch(listing, this::follow);
        }
    }

    private boolean follow() {
        if (!underWay.keySet().stream().allMatch(Job::underWay)) {
            draw();
            return false;
        }
        underWay.forEach((job, words) -> words.setText(progress(job)));
        return true;
    }

    private static String progress(Job job) {
        return say("Running {0}%", "En cours {0} %", (int) (100 * job.progress()));
    }

    private void addRow(Listing listing, Entry entry) {
        Component name = entry.mark().before(entry.name());
        Optional<Job> job = backtests.find(entry.run());
        boolean running = job.filter(Job::underWay).isPresent();
        Optional<Backtest> done = job.flatMap(Job::result).filter(result -> !running);
        if (done.isEmpty()) {
            listing.spanning(name, running ? running(job.orElseThrow()) : idle(entry.run(), job));
            return;
        }
        Backtest scores = done.get();
        listing.row(
                isClosest(scores)
                        ? Boxes.row(
                                name, Tone.GOOD.badge(Text.of("Closest on payments", "Au plus près des règlements")))
                        : name,
                scores.closings().stream()
                        .filter(closing -> closing.refusal().isEmpty())
                        .count(),
                scores.bias().orElse(Double.NaN),
                scores.absoluteError().orElse(Double.NaN),
                scores.revision().orElse(Double.NaN),
                scores.absoluteRevision().orElse(Double.NaN),
                Buttons.quiet(Text.of("Details", "Détail"), () -> details(entry, scores)));
    }

    /** Scores are ranked only once all are in, and only if they are for the same payments at the same closings. */
    private boolean isClosest(Backtest scores) {
        List<Backtest> all = lineUp.entries().stream()
                .flatMap(entry -> backtests.find(entry.run()).flatMap(Job::result).stream())
                .toList();
        List<Double> errors = all.stream()
                .map(each -> each.absoluteError().orElse(Double.NaN))
                .sorted()
                .toList();
        double own = scores.absoluteError().orElse(Double.NaN);
        return all.size() == lineUp.entries().size()
                && all.stream().map(BacktestView::paymentsMade).distinct().count() == 1
                && own < errors.get(0) + TIE
                && own < errors.get(errors.size() - 1) - TIE;
    }

    private static List<Long> paymentsMade(Backtest scores) {
        return scores.closings().stream()
                .flatMap(closing -> closing.payments().stream())
                .map(gap -> Math.round(gap.actual()))
                .toList();
    }

    private Component running(Job job) {
        Span words = Boxes.muted(Text.plain(progress(job)));
        underWay.put(job, words);
        return Boxes.row(words, Buttons.quiet(Text.of("Cancel", "Annuler"), () -> {
            job.cancel();
            draw();
        }));
    }

    private Component idle(Run run, Optional<Job> job) {
        return job.flatMap(Job::problem)
                .<Component>map(Boxes::muted)
                .orElseGet(() -> Buttons.quiet(Text.of("Start the back-test", "Lancer le back-test"), () -> {
                    backtests.start(run, isQuick(run));
                    draw();
                }));
    }

    private void details(Entry entry, Backtest scores) {
        Formats formats = lineUp.formats();
        Table.Builder table = Table.builder()
                .column(Text.of("Closing", "Arrêté"), Unit.LABEL)
                .column(Text.of("Reserve", "Provision"), Unit.AMOUNT)
                .column(Text.of("Payments expected", "Règlements attendus"), Unit.AMOUNT)
                .column(Text.of("Payments made", "Règlements constatés"), Unit.AMOUNT)
                .column(Text.of("Ultimate", "Charge ultime"), Unit.AMOUNT)
                .column(Text.of("A period later", "Une période après"), Unit.AMOUNT)
                .column(Text.of("Outcome's percentile", "Centile du réalisé"), Unit.PERCENT);
        List<Text> notes = new ArrayList<>(scores.warnings());
        for (PastClosing closing : scores.closings()) {
            String date = formats.date(closing.valuation());
            closing.refusal().ifPresent(why -> notes.add(Text.of("{0}: {1}", "{0} : {1}", date, why)));
            table.row(
                    date,
                    closing.reserve().orElse(Double.NaN),
                    closing.payments().map(Gap::expected).orElse(Double.NaN),
                    closing.payments().map(Gap::actual).orElse(Double.NaN),
                    closing.ultimate().map(Gap::expected).orElse(Double.NaN),
                    closing.ultimate().map(Gap::actual).orElse(Double.NaN),
                    closing.percentile().orElse(Double.NaN));
        }
        Dialog dialog = new Dialog(Boxes.stack(
                new Card(Text.of("Closing by closing", "Arrêté par arrêté"), Sheet.of(table.build(), formats)),
                new Notice(Tone.WARNING, notes)));
        dialog.setHeaderTitle(say("Back-test of {0}", "Back-test de {0}", entry.name()));
        dialog.setWidth("min(960px, 92vw)");
        dialog.getFooter().add(Buttons.plain(Text.of("Close", "Fermer"), dialog::close));
        dialog.open();
    }
}
