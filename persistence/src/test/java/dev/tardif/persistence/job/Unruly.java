package dev.tardif.persistence.job;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A method that misbehaves as it is told to. Its reserve is the id of the process that ran it. */
public final class Unruly implements ReservingMethod {
    private static final Parameter<String> DOES = Parameter.text("does", Text.plain("Does"), Text.plain("Does"));
    private static final Parameter<String> GATE =
            Parameter.text("gate", Text.plain("Gate"), Text.plain("The file that ends a wait"));

    @Override
    public Descriptor descriptor() {
        return Descriptor.builder("unruly", "1", Text.plain("Unruly"), Text.plain("Misbehaves."))
                .requires(Role.TRIANGLE)
                .parameters(DOES, GATE)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        double reserve = ProcessHandle.current().pid();
        switch (parameters.get(DOES)) {
            case "throw" -> throw new IllegalStateException("out of order");
            case "exit" -> System.exit(7);
            case "exit-as-if-signalled" -> System.exit(143);
            case "nan" -> reserve = Double.NaN;
            case "hoard" -> hoard();
            case "print" -> System.out.println("A method's own chatter");
            case "wait" -> waitFor(parameters.get(GATE), context, true);
            case "wait-deaf" -> waitFor(parameters.get(GATE), context, false);
            default -> {}
        }
        return Result.builder(inputs.get(Role.TRIANGLE))
                .byOrigin(Amount.RESERVE, new double[] {0, reserve})
                .build();
    }

    private static void hoard() {
        List<long[]> hoard = new ArrayList<>();
        while (hoard.size() < Integer.MAX_VALUE) {
            hoard.add(new long[1 << 20]);
        }
    }

    private static void waitFor(String gate, RunContext context, boolean listens) {
        while (!Files.exists(Path.of(gate))) {
            if (listens) {
                context.checkCancelled();
            }
            context.progress(0.25);
            LockSupport.parkNanos(20_000_000);
        }
    }
}
