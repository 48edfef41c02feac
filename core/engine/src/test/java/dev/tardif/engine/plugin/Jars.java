package dev.tardif.engine.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/** Compiles a plugin from source, as its author would, and packs its classes. */
final class Jars {
    private static final String METHOD = """
            import dev.tardif.api.*;
            public class Method implements ReservingMethod {
                public Descriptor descriptor() {
                    %s
                    return Descriptor.builder("%s", "1", Text.plain("-"), Text.plain("-")).requires(Role.TRIANGLE).build();
                }
                public Result run(Inputs inputs, Parameters parameters, RunContext context) {
                    double[] reserves = {Library.reserve()};
                    return Result.builder(inputs.get(Role.TRIANGLE)).byOrigin(Amount.RESERVE, reserves).build();
                }
            }
            class Library {
                static double reserve() { %s }
                @SuppressWarnings("unchecked")
                static <T extends Throwable> double sneak(Throwable thrown) throws T { throw (T) thrown; }
            }
            """;

    private final Path classes;

    /** The two pieces of code are what the descriptor does first, and the body of the library's one function. */
    Jars(Path scratch, String id, String onDescribing, String library) throws IOException {
        classes = Files.createTempDirectory(scratch, "classes");
        Path source = Files.writeString(classes.resolve("Method.java"), METHOD.formatted(onDescribing, id, library));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .as("the compiler's status")
                .isZero();
    }

    /** Packs some of the classes. The jar that holds the method lists it as a service. */
    void pack(Path jar, Map<String, String> attributes, String... names) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.forEach(manifest.getMainAttributes()::putValue);
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (String name : names) {
                out.putNextEntry(new JarEntry(name + ".class"));
                Files.copy(classes.resolve(name + ".class"), out);
                if (name.equals("Method")) {
                    out.putNextEntry(new JarEntry("META-INF/services/dev.tardif.api.ReservingMethod"));
                    out.write(name.getBytes(StandardCharsets.UTF_8));
                }
            }
        }
    }

    void pack(Path jar) throws IOException {
        pack(jar, Map.of(), "Method", "Library");
    }
}
