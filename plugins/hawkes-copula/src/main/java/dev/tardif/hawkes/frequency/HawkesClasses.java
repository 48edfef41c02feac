package dev.tardif.hawkes.frequency;

import dev.tardif.api.Text;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.process.Baseline;
import dev.tardif.hawkes.process.Events;
import dev.tardif.hawkes.process.Hawkes;
import dev.tardif.hawkes.process.HawkesFit;
import dev.tardif.hawkes.process.Histories;
import dev.tardif.hawkes.tree.Cart;
import dev.tardif.hawkes.tree.DecisionTree;
import dev.tardif.hawkes.tree.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Classes of contracts from a Poisson tree, and a Hawkes process in each. */
public final class HawkesClasses implements Frequency {
    private static final int DEPTH = 5;
    private static final int FEWEST_CLAIMS_A_YEAR = 10;
    private static final int FEWEST_IN_ONE_YEAR = 5;

    /**
     * One class.
     *
     * @param residuals its time-rescaled residuals, in rising order
     */
    public record RiskClass(Text rule, int contracts, HawkesFit fit, double[] residuals) {
        /** Returns the Kolmogorov-Smirnov distance from the residuals to Exp(1). */
        public double distance() {
            double widest = 0;
            for (int rank = 0; rank < residuals.length; rank++) {
                double gap = 1 - Math.exp(-residuals[rank]) - (rank + 0.5) / residuals.length;
                widest = Math.max(widest, Math.abs(gap) + 0.5 / residuals.length);
            }
            return widest;
        }

        /** Tests at 1%, but forgives a distance under 0.02, which whole days and near classes give on a large book. */
        public boolean fitsResiduals() {
            return distance() <= Math.max(0.02, 1.63 / Math.sqrt(residuals.length));
        }
    }

    private final Histories histories;
    private final DecisionTree tree;
    private final List<RiskClass> classes;
    private final int[] classOf;
    private final Hawkes[] processes;

    private HawkesClasses(
            Histories histories, DecisionTree tree, List<RiskClass> classes, int[] classOf, Hawkes[] processes) {
        this.histories = histories;
        this.tree = tree;
        this.classes = classes;
        this.classOf = classOf;
        this.processes = processes;
    }

    static HawkesClasses fit(Experience experience, FrequencyModel.Options options, FitLog log) {
        Histories histories = experience.histories();
        int[] watched = experience.watchedContracts();
        double[] exposures = Numbers.pick(experience.expectedCounts(), watched);
        double[] rates = Numbers.each(watched.length, at -> histories.times()[watched[at]].length / exposures[at]);
        DecisionTree tree = new Cart(Cart.Loss.POISSON, options.minimumLeaf(), DEPTH)
                .fit(Feature.select(experience.contracts().covariates(), watched), rates, exposures, log);
        int[] classOf = new int[histories.subjects()];
        Arrays.setAll(classOf, contract -> tree.leaf(experience.contracts().traits(contract)));
        double[] bookRates = experience.yearlyRates();
        List<RiskClass> classes = new ArrayList<>();
        for (int[] members : tree.partition(experience.contracts().covariates(), classOf.length)) {
            Text rule = tree.rule(classes.size());
            Histories own = histories.select(members);
            Baseline baseline = options.constantBaseline()
                    ? Baseline.constant(experience.coverYears())
                    : baseline(own, bookRates, rule, log);
            HawkesFit fit = HawkesFit.of(own, baseline, log);
            double[] residuals = fit.process().residuals(own);
            Arrays.sort(residuals);
            classes.add(checked(new RiskClass(rule, members.length, fit, residuals), log));
        }
        Hawkes[] processes = classes.stream().map(risk -> risk.fit.process()).toArray(Hawkes[]::new);
        return new HawkesClasses(histories, tree, List.copyOf(classes), classOf, processes);
    }

    private static Baseline baseline(Histories own, double[] bookRates, Text rule, FitLog log) {
        if (own.events() >= FEWEST_CLAIMS_A_YEAR * bookRates.length) {
            double[] exposures = own.exposures(bookRates.length);
            double[] expected = Numbers.each(exposures.length, year -> exposures[year] * bookRates[year]);
            double relativity = own.events() / Numbers.sum(expected);
            IntPredicate thin = year -> year > 0
                    && (exposures[year] < Experience.LEAST_EXPOSURE
                            || relativity * expected[year] < FEWEST_IN_ONE_YEAR);
            List<Integer> borrowed = IntStream.range(0, exposures.length)
                    .filter(thin)
                    .mapToObj(year -> year + 1)
                    .toList();
            if (!borrowed.isEmpty()) {
                log.note(
                        "Frequency class \"{0}\" follows the shape of the whole book in the years since the DOC for which it has too little data: {1}.",
                        "La classe de fréquence « {0} » suit le profil de tout le portefeuille dans les années depuis la DOC où ses données manquent : {1}.",
                        rule,
                        borrowed);
            }
            return Baseline.yearly(bookRates, thin);
        }
        log.note(
                "Frequency class \"{0}\": {1} claims are too few for a rate in each year since the DOC, so it follows the shape of the whole book.",
                "Classe de fréquence « {0} » : {1} sinistres ne suffisent pas à une fréquence par année depuis la DOC, elle suit donc le profil de tout le portefeuille.",
                rule,
                own.events());
        return Baseline.shaped(bookRates);
    }

    private static RiskClass checked(RiskClass risk, FitLog log) {
        double ratio = risk.fit.process().branchingRatio();
        if (ratio == 0) {
            log.note(
                    "Frequency class \"{0}\": its {1} claims do not show that one claim brings on others, so it is a Poisson process.",
                    "Classe de fréquence « {0} » : ses {1} sinistres ne montrent pas d'auto-excitation, elle suit donc un processus de Poisson.",
                    risk.rule,
                    risk.residuals.length);
        } else if (ratio >= HawkesFit.HIGHEST_RATIO) {
            log.note(
                    "Frequency class \"{0}\": α/β is held at its bound of {1}, past which claims would multiply without end. The class may mix very different contracts; do not trust its projection.",
                    "Classe de fréquence « {0} » : α/β est retenu à sa borne de {1}, au-delà de laquelle les sinistres se multiplieraient sans fin. La classe mêle peut-être des contrats très différents ; sa projection n'est pas fiable.",
                    risk.rule,
                    HawkesFit.HIGHEST_RATIO);
        }
        if (!risk.fitsResiduals()) {
            log.note(
                    "Frequency class \"{0}\": the rescaled waits between claims are not exponential (Kolmogorov-Smirnov distance {1}). The process describes it poorly.",
                    "Classe de fréquence « {0} » : les délais entre sinistres, après changement de temps, ne sont pas exponentiels (distance de Kolmogorov-Smirnov {1}). Le processus la décrit mal.",
                    risk.rule,
                    Numbers.rounded(risk.distance(), 2));
        }
        return risk;
    }

    public DecisionTree tree() {
        return tree;
    }

    /** Returns the classes, in the order of the tree's leaves. */
    public List<RiskClass> classes() {
        return classes;
    }

    Hawkes process(int contract) {
        return processes[classOf[contract]];
    }

    @Override
    public void draw(int contract, double until, RandomGenerator random, Events events) {
        processes[classOf[contract]].draw(
                histories.times()[contract], histories.watched()[contract], until, random, events);
    }

    @Override
    public Frequency redrawn(RandomGenerator random) {
        Hawkes[] drawn = classes.stream().map(risk -> risk.fit.redraw(random)).toArray(Hawkes[]::new);
        return new HawkesClasses(histories, tree, classes, classOf, drawn);
    }
}
