package dev.tardif.persistence.job;

import dev.tardif.api.Refusal;
import dev.tardif.engine.Monitor;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.archive.RunRecipe;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.persistence.store.Unavailable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Does work in other processes, so that a method which exhausts memory, exits or will not stop costs only its own run.
 * There are as many as have had work at one time. Work throws a {@link Refusal} that says why it gave nothing, or a
 * {@link CancellationException} if its monitor stopped it.
 */
public final class Workers implements AutoCloseable {
    /** The status with which HotSpot obeys {@code ExitOnOutOfMemoryError}. */
    private static final int OUT_OF_MEMORY = 3;

    /** The status after SIGKILL. */
    private static final int KILLED = 137;

    /** The statuses after SIGINT and SIGTERM, which a terminal or a service manager also sends to the host. */
    private static final Set<Integer> SIGNALLED = Set.of(130, 143);

    private final List<String> command;
    private final String heap;
    private final BiConsumer<DataFile, OutputStream> files;
    private final Deque<WorkerProcess> idle = new ArrayDeque<>();
    private final Set<WorkerProcess> busy = new HashSet<>();
    private boolean closed;

    /**
     * Makes a pool that has no process yet.
     *
     * @param heap the most that one may use, such as {@code 2g}
     * @param files writes out a recipe's file
     */
    public Workers(String classPath, String heap, BiConsumer<DataFile, OutputStream> files) {
        this.heap = heap;
        this.files = files;
        command = politely(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                // The optimiser's time goes to a method's loops, not to the code that loads it.
                "-XX:Tier4InvocationThreshold=50000",
                "-XX:Tier4CompileThreshold=150000",
                // An idle worker gives its memory back.
                "-Xms64m",
                "-XX:-ShrinkHeapInSteps",
                // Standard output carries the messages.
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-cp",
                classPath,
                WorkerMain.class.getName());
    }

    /** A long run takes every processor. Where the system has {@code nice}, it gives way to people's pages. */
    private static List<String> politely(String... java) {
        Path nice = Path.of("/usr/bin/nice");
        return Stream.concat(
                        Files.isExecutable(nice) ? Stream.of(nice.toString(), "-n", "19") : Stream.empty(),
                        Stream.of(java))
                .toList();
    }

    /** Starts a process for the next work, unless one is waiting. */
    synchronized void warmUp() {
        idle.removeIf(worker -> !worker.isAlive());
        if (idle.isEmpty() && !closed) {
            idle.push(new WorkerProcess(command));
        }
    }

    /** Returns the outcome in its stored form. */
    byte[] run(Path plugin, RunRecipe recipe, Monitor monitor) {
        return perform(plugin, recipe, 0, monitor);
    }

    Backtest backtest(Path plugin, RunRecipe recipe, int closings, Monitor monitor) {
        return BacktestBytes.read(perform(plugin, recipe, closings, monitor));
    }

    private byte[] perform(Path plugin, RunRecipe recipe, int closings, Monitor monitor) {
        Path folder = lay(recipe);
        try {
            Message end = delegate(
                    new Message.Work(plugin.toString(), StoredJson.write(recipe), folder.toString(), closings),
                    monitor);
            if (end instanceof Message.Done done) {
                return done.result();
            }
            throw end instanceof Message.Failed failed ? new Refusal(failed.reason()) : new CancellationException();
        } finally {
            discard(folder);
        }
    }

    private Message delegate(Message.Work work, Monitor monitor) {
        WorkerProcess worker = take();
        Message end = null;
        try {
            end = worker.perform(work, monitor).orElse(null);
            if (end == null) {
                throw lost(worker.exitStatus());
            }
            return end;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Interruption(true);
        } finally {
            release(worker, end != null);
        }
    }

    private synchronized RuntimeException lost(int status) {
        if (closed || SIGNALLED.contains(status)) {
            return new Interruption(closed);
        }
        if (status == OUT_OF_MEMORY) {
            return new Refusal(
                    "The run needs more memory than the {0} that it may use. Ask for fewer simulations, or have"
                            + " TARDIF_WORKER_MEMORY raised.",
                    "Le calcul demande plus de mémoire que les {0} autorisés. Réduisez le nombre de simulations, ou"
                            + " faites relever TARDIF_WORKER_MEMORY.",
                    heap);
        }
        if (status == KILLED) {
            return new Refusal(
                    "The system killed the process that ran the method, as it does when the machine has no memory left.",
                    "Le système a tué le processus qui exécutait la méthode, comme il le fait quand la machine n'a plus de mémoire.");
        }
        return new Refusal(
                "The process that ran the method ended with status {0}, and gave no result.",
                "Le processus qui exécutait la méthode s'est arrêté avec le code {0}, sans résultat.", status);
    }

    private synchronized WorkerProcess take() {
        if (closed) {
            throw new Interruption(true);
        }
        warmUp();
        WorkerProcess worker = idle.pop();
        busy.add(worker);
        return worker;
    }

    private synchronized void release(WorkerProcess worker, boolean sound) {
        busy.remove(worker);
        if (sound && worker.isAlive() && !closed) {
            idle.push(worker);
        } else {
            worker.kill();
            warmUp();
        }
    }

    private Path lay(RunRecipe recipe) {
        Path folder = null;
        try {
            folder = Files.createTempDirectory("tardif-run-");
            for (DataFile file : recipe.inputs()) {
                try (OutputStream out = Files.newOutputStream(folder.resolve(file.sha256()))) {
                    files.accept(file, out);
                }
            }
            return folder;
        } catch (IOException | RuntimeException e) {
            if (folder != null) {
                discard(folder);
            }
            if (e instanceof Unavailable outage) {
                throw outage;
            }
            throw new Refusal(
                    "The run's data could not be copied to the server's temporary folder: {0}",
                    "Les données du calcul n'ont pas pu être copiées dans le dossier temporaire du serveur : {0}",
                    String.valueOf(e.getMessage()));
        }
    }

    /** Deletes a run's files as far as it can. What is left is in the system's temporary folder. */
    static void discard(Path folder) {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            file.delete();
        }
        folder.toFile().delete();
    }

    /** Ends every process. */
    @Override
    public synchronized void close() {
        closed = true;
        idle.forEach(WorkerProcess::kill);
        busy.forEach(WorkerProcess::kill);
    }
}
