package dev.tardif.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Outside data, which is kept in a folder named {@code shared} beside the project and never in it. */
public final class SharedData {
    private SharedData() {}

    /** Returns a file such as {@code data/triangles/raa.csv}, or skips the test, visibly, if it is not there. */
    public static Path path(String relative) {
        Path file = Path.of(System.getProperty("tardif.root", "."), "..", "shared", relative)
                .toAbsolutePath()
                .normalize();
        assumeTrue(Files.exists(file), "The outside file ../shared/" + relative + " is absent");
        return file;
    }
}
