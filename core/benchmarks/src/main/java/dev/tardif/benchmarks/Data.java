package dev.tardif.benchmarks;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.synthetic.BookModel;
import dev.tardif.engine.synthetic.SyntheticBook;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Source;
import dev.tardif.io.write.CleanCsv;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The files that rows read: outside data beside the project, and invented data in the run's temporary folder. */
final class Data {
    static final String RAA = "triangles/raa.csv";
    static final String GENINS = "triangles/genins.csv";
    static final String SCHEDULE_P = "schedule-p/clrd.csv";
    static final String PYRAMID = "portfolio/pyramid.csv";
    static final String HOUSEHOLD_PAID = "french/household-paid.csv";
    static final String HOUSEHOLD_RESERVES = "french/household-reserves.csv";

    /** The number of contracts that gives about a million movements. */
    static final int MILLION_MOVEMENTS = 190_000;

    static final List<Role<?>> CLAIM_FILES = List.of(Role.CONTRACTS, Role.CLAIMS, Role.MOVEMENTS);

    static final Path ROOT =
            Path.of(System.getProperty("tardif.root", ".")).toAbsolutePath().normalize();

    /** The property through which the JVMs of one run share its temporary folder. */
    static final String SCRATCH = "tardif.bench.scratch";

    private Data() {}

    static Path shared(String name) {
        Path file = ROOT.resolveSibling("shared").resolve("data").resolve(name);
        if (!Files.exists(file)) {
            throw new Skipped("../shared/data/" + name + " is absent");
        }
        return file;
    }

    static Inputs read(Role<?> role, Path file) {
        return DatasetReader.read(role, Source.of(file), ReadOptions.none()).inputs();
    }

    static Path scratch(String name) {
        return Path.of(System.getProperty(SCRATCH), name);
    }

    /** Returns a square triangle whose increments decay with noise. */
    static Triangle triangle(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Triangle.Builder triangle = Triangle.builder(Period.year(2026 - size), size, Grain.YEAR, size);
        for (int origin = 0; origin < size; origin++) {
            double amount = 0;
            for (int development = 0; origin + development < size; development++) {
                amount += 1e6 * Math.exp(-5.0 * development / size) * random.nextDouble(0.6, 1.4);
                triangle.set(origin, development, amount);
            }
        }
        return triangle.build();
    }

    static Path triangleFile(int size) throws IOException {
        return Files.write(scratch("triangle-" + size + ".csv"), CleanCsv.of(triangle(size, 1)));
    }

    static SyntheticBook book(int contracts) {
        return SyntheticBook.generate(BookModel.thesisSize().withContracts(contracts), 1);
    }

    /** Returns the folder that holds a book's files, and writes them the first time that it is asked for. */
    static Path bookFolder(int contracts) throws IOException {
        Path folder = scratch("book-" + contracts);
        if (!Files.exists(file(folder, Role.INDEX))) {
            SyntheticBook book = book(contracts);
            Files.createDirectories(folder);
            Files.write(file(folder, Role.CONTRACTS), CleanCsv.of(book.contracts()));
            Files.write(file(folder, Role.CLAIMS), CleanCsv.of(book.claims()));
            Files.write(file(folder, Role.MOVEMENTS), CleanCsv.of(book.movements()));
            Files.write(file(folder, Role.INDEX), CleanCsv.of(book.index(), "period"));
        }
        return folder;
    }

    static Path file(Path book, Role<?> role) {
        return book.resolve(role.name() + ".csv");
    }

    static long lines(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.count();
        }
    }

    static void deleteScratch() {
        try (Stream<Path> all = Files.walk(scratch(""))) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException left) {
            System.err.println("Could not delete " + scratch("") + ": " + left.getMessage());
        }
    }
}
