package dev.tardif.e2e;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the lines between modules that docs/architecture.md draws. */
class ArchitectureTest {
    private static JavaClasses compiled(String module) {
        return new ClassFileImporter().importPath(Shell.ROOT.resolve(module).resolve("target/classes"));
    }

    /** Checks that, of all that lies outside a module, it uses only these packages, the JDK and the nullness marks. */
    private static void assertUsesOnly(String module, String within, String packages) {
        JavaClasses own = compiled(module);
        List<String> allowed = new ArrayList<>();
        own.forEach(each -> allowed.add(each.getPackageName()));
        Stream.of((packages + " java javax org.jspecify").split(" ")).forEach(each -> allowed.add(each + ".."));
        noClasses()
                .should()
                .dependOnClassesThat(resideInAnyPackage(within)
                        .and(resideInAnyPackage(allowed.toArray(String[]::new)).negate()))
                .check(own);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            core/api        | *..          | java
            plugins/example | *..          | dev.tardif.api
            core/numerics   | *..          | dev.tardif.api org.apache.commons.math3 org.apache.commons.rng
            core/engine     | *..          | dev.tardif.api dev.tardif.numerics org.apache.commons.math3 org.apache.commons.rng
            core/io         | dev.tardif.. | dev.tardif.api dev.tardif.numerics dev.tardif.engine
            core/cli        | dev.tardif.. | dev.tardif.api dev.tardif.engine dev.tardif.io
            persistence     | dev.tardif.. | dev.tardif.api dev.tardif.numerics dev.tardif.engine dev.tardif.io
            web-ui          | dev.tardif.. | dev.tardif.api dev.tardif.numerics dev.tardif.engine dev.tardif.io dev.tardif.persistence
            """)
    void aModuleUsesOnlyWhatLiesBelowIt(String module, String within, String packages) {
        assertUsesOnly(module, within, packages);
    }

    static Stream<String> bundledPlugins() throws IOException {
        try (Stream<Path> installed = Files.list(Server.HOME.resolve("plugins"))) {
            return installed.map(plugin -> "plugins/" + plugin.getFileName()).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("bundledPlugins")
    void aPluginUsesNeitherTheHostNorAnotherPlugin(String plugin) {
        assertUsesOnly(plugin, "dev.tardif..", "dev.tardif.api dev.tardif.numerics");
    }

    @Test
    void onlyTheHostKnowsOfTheWebAndOnlyItsPlumbingOfTheDatabase() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "com.vaadin..", "jakarta.ws..")
                .check(compiled("persistence"));
        JavaClasses host = compiled("web-ui");
        noClasses()
                .that()
                .resideInAnyPackage("..web.ui..", "..web.rest..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "org.hibernate..", "java.sql..")
                .check(host);
        classes()
                .that()
                .resideInAPackage("..web.rest..")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages("..web.ui..", "com.vaadin..")
                .check(host);
    }

    @ParameterizedTest
    @CsvSource({
        "core/numerics, dev.tardif.numerics.(*)..",
        "core/engine, dev.tardif.engine.(*)..",
        "core/io, dev.tardif.io.(*)..",
        "web-ui, dev.tardif.web.ui.(*).."
    })
    void featuresDoNotDependOnOneAnotherInCircles(String module, String features) {
        slices().matching(features).should().beFreeOfCycles().check(compiled(module));
    }

    @Test
    void noViewResourceOrCommandNamesAMethod() throws IOException {
        List<String> ids = Shell.tardif(Shell.ROOT, "methods --format json")
                .json()
                .get("methods")
                .valueStream()
                .map(method -> method.get("id").asText())
                .toList();
        assertThat(ids).contains("mack");
        Pattern named = Pattern.compile("\"(" + String.join("|", ids) + ")\"");
        for (String module : Set.of("core/engine", "core/io", "core/cli", "persistence", "web-ui")) {
            try (Stream<Path> files = Files.walk(Shell.ROOT.resolve(module).resolve("src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(named.matcher(Files.readString(file)).results().map(found -> found.group(1)))
                            .as("methods named in %s", file)
                            .isEmpty();
                }
            }
        }
    }
}
