package dev.tardif.cli;

import dev.tardif.api.Role;
import dev.tardif.engine.plugin.InstalledMethod;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs typical commands on a small triangle, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    private static final int SIZE = 6;

    private WarmUp() {}

    public static void main(String[] arguments) throws IOException {
        StringBuilder rows = new StringBuilder("segment,origin,development,value\n");
        for (int origin = 0; origin < SIZE; origin++) {
            for (int development = 1; origin + development <= SIZE; development++) {
                double value = 1000.5 * Math.sqrt(development) + 37 * (origin * development % 5);
                rows.append("a,")
                        .append(2020 + origin)
                        .append(',')
                        .append(development)
                        .append(',')
                        .append(value)
                        .append('\n');
            }
        }
        Path file = Files.writeString(Files.createTempFile("tardif", ".csv"), rows);
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        try {
            for (InstalledMethod method : new PluginOptions().catalog().methods()) {
                if (method.descriptor().requiredInputs().equals(List.of(Role.TRIANGLE))) {
                    String id = method.descriptor().id();
                    Main.run(nowhere, nowhere, "run", id, "--input", "triangle=" + file, "--format", "json");
                    Main.run(nowhere, nowhere, "run", id, "--input", "triangle=" + file);
                    Main.run(nowhere, nowhere, "run", id, "--input", "triangle=" + file, "--by", "segment");
                    break;
                }
            }
        } finally {
            Files.delete(file);
        }
    }
}
