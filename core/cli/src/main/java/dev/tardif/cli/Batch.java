package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.MethodFailure;
import dev.tardif.engine.Monitor;
import dev.tardif.engine.ParallelLoop;
import dev.tardif.engine.Request;
import dev.tardif.io.json.JsonOut;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The same work done on each segment. One that fails does not stop the others. */
record Batch<T>(List<Batch.Item<T>> items) {
    /** The most lines of one kind that are written about many segments. */
    static final int MOST_SAID = 20;

    /** A segment's answer, or why it has none and the exit status that this calls for. */
    record Item<T>(Map<String, String> key, Optional<T> answer, Optional<Text> error, int status) {}

    /** Works on the segments side by side, each on one thread. */
    static <T> Batch<T> run(
            Map<Map<String, String>, Supplier<Book>> books,
            Request base,
            Monitor monitor,
            BiFunction<Book, Request, T> work) {
        List<Map.Entry<Map<String, String>, Supplier<Book>>> segments = List.copyOf(books.entrySet());
        List<Item<T>> items = Collections.synchronizedList(new ArrayList<>(Collections.nCopies(segments.size(), null)));
        Request each = base.threads(Math.max(1, base.threads() / segments.size()));
        AtomicInteger done = new AtomicInteger();
        ParallelLoop.run(segments.size(), 0, base.threads(), (index, unused) -> {
            items.set(
                    index,
                    attempt(
                            segments.get(index).getKey(),
                            () -> work.apply(segments.get(index).getValue().get(), each)));
            monitor.progress((double) done.incrementAndGet() / segments.size());
        });
        return new Batch<>(List.copyOf(items));
    }

    static <T> Item<T> attempt(Map<String, String> key, Supplier<T> work) {
        try {
            return new Item<>(key, Optional.of(work.get()), Optional.empty(), 0);
        } catch (Refusal refusal) {
            return new Item<>(key, Optional.empty(), Optional.of(refusal.text()), Main.BAD_INPUT);
        } catch (MethodFailure fault) {
            return new Item<>(
                    key, Optional.empty(), Optional.of(Text.plain(String.valueOf(fault.getMessage()))), Main.FAULT);
        }
    }

    List<T> answers() {
        return items.stream().flatMap(item -> item.answer().stream()).toList();
    }

    /** Returns the answers by the name of their segment. */
    Map<String, T> byName() {
        Map<String, T> named = new LinkedHashMap<>();
        // Values that hold a slash can give two segments one name, and neither must be lost.
        items.forEach(item -> item.answer()
                .ifPresent(answer -> named.put(
                        named.containsKey(Segments.name(item.key()))
                                ? item.key().toString()
                                : Segments.name(item.key()),
                        answer)));
        return named;
    }

    /** Says of each segment that gave no result why it did not. */
    List<Text> failures() {
        return items.stream()
                .flatMap(item -> item.error().stream()
                        .map(error -> Text.of(
                                "No result for {0}: {1}",
                                "Pas de résultat pour {0} : {1}", Segments.name(item.key()), error)))
                .toList();
    }

    /** Gives the first of the segments' warnings, and says how many others there are. */
    void warn(Console console, Function<T, List<Text>> warnings) {
        List<Text> all = new ArrayList<>();
        byName().forEach((name, answer) ->
                warnings.apply(answer).forEach(warning -> all.add(CompareCommand.of(name, warning))));
        all.stream().limit(MOST_SAID).forEach(console::warn);
        if (all.size() > MOST_SAID) {
            console.warn(Text.of(
                    "{0} more warnings are not shown. A segment that is run alone shows all its own.",
                    "{0} autres avertissements ne sont pas affichés. Un segment calculé seul affiche tous les siens.",
                    all.size() - MOST_SAID));
        }
    }

    /** Says how many segments failed, and returns the exit status: 0 unless a method was at fault or all were refused. */
    int finish(Console console) {
        List<Item<T>> failed =
                items.stream().filter(item -> item.error().isPresent()).toList();
        if (!failed.isEmpty()) {
            console.warn(Text.of(
                    "{0} of {1} segments gave no result. The first is {2}: {3}",
                    "{0} segments sur {1} n'ont pas de résultat. Le premier est {2} : {3}",
                    failed.size(),
                    items.size(),
                    Segments.name(failed.get(0).key()),
                    failed.get(0).error().orElseThrow()));
        }
        if (failed.stream().anyMatch(item -> item.status() == Main.FAULT)) {
            return Main.FAULT;
        }
        return failed.size() == items.size() ? Main.BAD_INPUT : 0;
    }

    /** Writes the field {@code segments}, each answer as its {@code result}. */
    void json(JsonOut json, Consumer<T> answer) {
        json.name("segments")
                .array(
                        items.size(),
                        index -> json.object(() -> {
                            Item<T> item = items.get(index);
                            json.field("key", item.key()).field("error", item.error());
                            item.answer().ifPresent(value -> {
                                json.name("result");
                                answer.accept(value);
                            });
                        }));
    }

    /** Lists the segments that gave no result. */
    void errors(Page page) {
        boolean first = true;
        for (Item<T> item : items) {
            if (item.error().isPresent()) {
                if (first) {
                    page.heading(Text.of("No result:", "Sans résultat :"));
                }
                first = false;
                page.line(Text.of(
                        "{0}: {1}",
                        "{0} : {1}", Segments.name(item.key()), item.error().get()));
            }
        }
    }
}
