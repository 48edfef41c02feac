package dev.tardif.persistence;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.plugin.PluginCatalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/**
 * A method simple enough to check by hand: the reserve is the latest amount times {@code rate}, paid half in each of the
 * next two periods, with a standard error of a tenth.
 */
public final class Multiple implements ReservingMethod {
    private static final Parameter<Double> RATE = Parameter.number("rate", Text.plain("Rate"), Text.plain("Rate"))
            .between(0, 100)
            .withDefault(0.5);

    @Override
    public Descriptor descriptor() {
        return Descriptor.builder("multiple", "1", Text.plain("Multiple"), Text.plain("A multiple of what is paid."))
                .requires(Role.TRIANGLE)
                .parameters(RATE)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        double[] reserves = new double[triangle.origins()];
        double[][] flows = new double[reserves.length][];
        for (int origin = 0; origin < reserves.length; origin++) {
            reserves[origin] = triangle.latest(origin) * parameters.get(RATE);
            flows[origin] = new double[] {reserves[origin] / 2, reserves[origin] / 2};
        }
        return Result.builder(triangle)
                .byOrigin(Amount.RESERVE, reserves)
                .total(Amount.STANDARD_ERROR, Arrays.stream(reserves).sum() / 10)
                .cashFlows(CashFlows.byOrigin(triangle.calendarPeriod(1), flows))
                .build();
    }

    /** Installs it as a plugin in a folder. Two builds that differ have different hashes. */
    public static PluginCatalog install(Path folder, String build) {
        return install(Multiple.class, folder, build);
    }

    /** Installs any method that is a single class, and returns all that the folder then holds. */
    public static PluginCatalog install(Class<? extends ReservingMethod> method, Path folder, String build) {
        String name = method.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(Files.createDirectories(folder)
                        .resolve(method.getSimpleName().toLowerCase(Locale.ROOT) + ".jar")));
                InputStream code = Multiple.class.getResourceAsStream("/" + name)) {
            jar.putNextEntry(new JarEntry(name));
            code.transferTo(jar);
            jar.putNextEntry(new JarEntry("META-INF/services/dev.tardif.api.ReservingMethod"));
            jar.write((method.getName() + "\n# " + build).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return PluginCatalog.scan(List.of(folder));
    }
}
