package dev.tardif.persistence.job;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.Monitor;
import dev.tardif.engine.Request;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.engine.plugin.Plugin;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.archive.RunRecipe;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.io.json.OutcomeJson;
import dev.tardif.io.read.Source;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** A worker process. It does one piece of work at a time, and halts when its input closes, however the host ended. */
final class WorkerMain implements Monitor {
    private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long IDLE_HEAP_BYTES = 256 << 20;

    private final OutputStream host = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    private final BlockingQueue<Message.Work> inbox = new LinkedBlockingQueue<>();
    private final Map<String, Plugin> plugins = new HashMap<>();
    private volatile boolean stopping;
    private volatile long reportedAt;

    private WorkerMain() {}

    public static void main(String[] arguments) throws InterruptedException {
        InputStream orders = System.in;
        // What a method prints or reads must not mix with the messages.
        System.setOut(System.err);
        System.setIn(InputStream.nullInputStream());
        WorkerMain worker = new WorkerMain();
        Thread listener = new Thread(() -> worker.listen(orders), "orders");
        listener.setDaemon(true);
        listener.start();
        try {
            worker.serve();
        } catch (Error fault) {
            System.getLogger(WorkerMain.class.getName()).log(System.Logger.Level.ERROR, "A worker has failed", fault);
        } finally {
            // Threads that a method has left behind must not keep a broken worker alive.
            Runtime.getRuntime().halt(1);
        }
    }

    private void listen(InputStream orders) {
        String folder = null;
        try {
            while (true) {
                Message order = Message.readFrom(orders);
                stopping = order instanceof Message.Stop;
                if (order instanceof Message.Work work) {
                    folder = work.folder();
                    inbox.add(work);
                }
            }
        } catch (IOException hostGone) {
            if (folder != null) {
                Workers.discard(Path.of(folder));
            }
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve() throws InterruptedException {
        // Loads the slowest classes while nobody waits for them.
        StoredJson.read(StoredJson.write(new RunRecipe("", "", Map.of(), null, List.of())), RunRecipe.class);
        while (true) {
            Message.Work work = inbox.take();
            send(new Message.Progress(0));
            send(attempt(work));
            if (Runtime.getRuntime().totalMemory() > IDLE_HEAP_BYTES) {
                System.gc();
            }
        }
    }

    private Message attempt(Message.Work work) {
        try {
            return new Message.Done(perform(work));
        } catch (Refusal refusal) {
            return new Message.Failed(refusal.text());
        } catch (RuntimeException fault) {
            if (stopping && fault instanceof CancellationException) {
                return new Message.Stopped();
            }
            fault.printStackTrace();
            return Message.Failed.through(fault);
        }
    }

    private byte[] perform(Message.Work work) {
        RunRecipe recipe = StoredJson.read(work.recipe(), RunRecipe.class);
        Plugin plugin = plugins.computeIfAbsent(work.plugin(), location -> Plugin.load(Path.of(location)));
        InstalledMethod method = plugin.methods().stream()
                .filter(each -> each.descriptor().id().equals(recipe.method()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "The plugin {0} no longer loads. {1}",
                        "Le plugin {0} ne se charge plus. {1}",
                        plugin.name(),
                        plugin.problem().orElse(Text.plain(""))));
        Function<DataFile, Source> files = file -> Source.of(file.fileName(), Path.of(work.folder(), file.sha256()));
        if (work.closings() > 0) {
            Request request = recipe.request(method.descriptor(), files).monitor(this);
            return BacktestBytes.write(Backtest.before(method.method(), request, work.closings()));
        }
        return OutcomeJson.toStored(recipe.run(
                method.method(), files, request -> request.monitor(this).withExhibits()));
    }

    @Override
    public void progress(double share) {
        long now = System.nanoTime();
        if (now - reportedAt > PROGRESS_NANOS) {
            reportedAt = now;
            send(new Message.Progress(share));
        }
    }

    @Override
    public boolean isCancelled() {
        return stopping;
    }

    private synchronized void send(Message message) {
        try {
            message.writeTo(host);
        } catch (IOException hostGone) {
            stopping = true;
        }
    }
}
