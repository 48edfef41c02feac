package dev.tardif.persistence.job;

import dev.tardif.engine.Monitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The host's end of one worker. */
final class WorkerProcess {
    /** How long work may go on after it was asked to stop. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private static final long TICK_MILLIS = 100;

    private final Process process;

    /** An empty item follows the last message. */
    private final BlockingQueue<Optional<Message>> inbox = new LinkedBlockingQueue<>();

    WorkerProcess(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> name.startsWith("TARDIF_DATABASE"));
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot start a worker", e);
        }
        Thread listener = new Thread(this::listen, "worker-" + process.pid());
        listener.setDaemon(true);
        listener.start();
    }

    private void listen() {
        try {
            while (true) {
                inbox.add(Optional.of(Message.readFrom(process.getInputStream())));
            }
        } catch (IOException ended) {
            inbox.add(Optional.empty());
        }
    }

    /** Returns the message that ends the work, or nothing if the process ends first. */
    Optional<Message> perform(Message.Work work, Monitor monitor) throws InterruptedException {
        send(work);
        while (!monitor.isCancelled()) {
            Optional<Message> message = inbox.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
            if (message != null && message.orElse(null) instanceof Message.Progress progress) {
                monitor.progress(progress.share());
            } else if (message != null) {
                return message;
            }
        }
        stop();
        return Optional.of(new Message.Stopped());
    }

    private void stop() throws InterruptedException {
        send(new Message.Stop());
        long deadline = System.nanoTime() + GRACE.toNanos();
        Optional<Message> message;
        do {
            message = inbox.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } while (message != null && message.orElse(null) instanceof Message.Progress);
        if (message == null || message.isEmpty()) {
            kill();
            process.waitFor();
        }
    }

    private void send(Message message) {
        try {
            message.writeTo(process.getOutputStream());
        } catch (IOException ended) {
            kill();
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Returns the status of a process that has fallen silent, and ends it if it has not ended. */
    int exitStatus() throws InterruptedException {
        if (!process.waitFor(GRACE.toSeconds(), TimeUnit.SECONDS)) {
            kill();
        }
        return process.waitFor();
    }

    void kill() {
        process.destroyForcibly();
    }
}
