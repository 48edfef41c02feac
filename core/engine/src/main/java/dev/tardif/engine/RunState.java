package dev.tardif.engine;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The host's side of one run: it gathers the warnings and exhibits, and relays progress and cancellation. */
final class RunState implements RunContext {
    private static final int FEW = 16;

    private final Request request;
    private final List<Text> warnings = Collections.synchronizedList(new ArrayList<>());
    private final Map<String, Exhibit> exhibits = Collections.synchronizedMap(new LinkedHashMap<>());

    RunState(Request request) {
        this.request = request;
    }

    @Override
    public void warn(Text warning) {
        warnings.add(warning);
    }

    @Override
    public boolean wantsExhibits() {
        return request.exhibits().isPresent();
    }

    @Override
    public void exhibit(String id, Supplier<Exhibit> exhibit) {
        if (wantsExhibits() && request.exhibits().orElseThrow().test(id)) {
            checkCancelled();
            if (exhibits.putIfAbsent(id, exhibit.get()) != null) {
                throw new IllegalStateException("The exhibit " + id + " is given twice");
            }
        }
    }

    @Override
    public void progress(double share) {
        request.monitor().progress(share > 0 ? Math.min(share, 1) : 0);
    }

    @Override
    public void checkCancelled() {
        if (request.monitor().isCancelled()) {
            throw new CancellationException("The run was cancelled.");
        }
    }

    @Override
    public void parallel(int blocks, long seed, Block block) {
        ParallelLoop.run(blocks, seed, request.threads(), (index, random) -> {
            checkCancelled();
            block.run(index, random);
        });
    }

    List<Text> warnings() {
        // Hashing a text writes it out, numbers and all; comparing a few seldom does.
        Collection<Text> distinct = warnings.size() < FEW ? new ArrayList<>() : new LinkedHashSet<>();
        for (Text warning : warnings) {
            if (!distinct.contains(warning)) {
                distinct.add(warning);
            }
        }
        return List.copyOf(distinct);
    }

    Map<String, Exhibit> exhibits() {
        return exhibits;
    }
}
