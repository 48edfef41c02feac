package dev.tardif.persistence.job;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.archive.RunRecipe;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;

/**
 * Keeps long runs from holding up short ones. Nobody can say beforehand which a run is, so each starts at once. One that
 * outlasts a few seconds needs one of a few places; if none is free it is stopped, and begun again when one is. Runs like
 * it then wait for a place from the outset.
 */
final class Lanes {
    /** A busy machine can make a short run look long, so one that waits gets another chance now and then. */
    private static final Duration MEMORY = Duration.ofSeconds(20);

    private final Semaphore places;
    private final Duration shortRun;
    private final Set<Object> knownLong = Collections.newSetFromMap(Caffeine.newBuilder()
            .expireAfterWrite(MEMORY)
            .<Object, Boolean>build()
            .asMap());

    Lanes(int longRuns, Duration shortRun) {
        places = new Semaphore(longRuns);
        this.shortRun = shortRun;
    }

    Ticket ticket(RunRecipe recipe) {
        long bytes = recipe.inputs().stream().mapToLong(DataFile::size).sum();
        return new Ticket(List.of(recipe.method(), recipe.settings(), (int) Math.log10(bytes + 1.0)));
    }

    /** One run's right to go on. */
    final class Ticket implements AutoCloseable {
        private final Object kind;
        private boolean placed;

        private Ticket(Object kind) {
            this.kind = kind;
        }

        boolean mayStart() {
            return !knownLong.contains(kind) || takePlace();
        }

        boolean mayGoOn(Duration elapsed) {
            if (elapsed.compareTo(shortRun) < 0) {
                return true;
            }
            knownLong.add(kind);
            return takePlace();
        }

        /** Notes how long the whole run took. */
        void finishedIn(Duration elapsed) {
            if (elapsed.compareTo(shortRun) < 0) {
                knownLong.remove(kind);
            }
        }

        boolean isPlaced() {
            return placed;
        }

        private boolean takePlace() {
            placed = placed || places.tryAcquire();
            return placed;
        }

        @Override
        public void close() {
            if (placed) {
                places.release();
            }
        }
    }
}
