package dev.tardif.web.demo;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Parameters;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.engine.synthetic.BookModel;
import dev.tardif.engine.synthetic.SyntheticBook;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Source;
import dev.tardif.io.write.CleanCsv;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A study's files as they would have stood at a closing. */
final class DemoFiles {
    private DemoFiles() {}

    record File(Role<?> role, String name, byte[] bytes) {}

    /** A simulated book is drawn up to the last closing, so that each closing sees more of the same one. */
    static List<File> of(Script.Study study, LocalDate valuation, int lastYear) {
        return study.simulated() != null
                ? simulate(study.simulated(), valuation, lastYear)
                : Objects.requireNonNull(study.data()).stream()
                        .map(data -> cut(data, valuation))
                        .toList();
    }

    private static File cut(Script.Data data, LocalDate valuation) {
        Role<?> role = Role.standard().stream()
                .filter(each -> each.name().equals(data.role()))
                .findFirst()
                .orElseThrow();
        Dataset whole = DatasetReader.read(
                        role, Source.of(data.file(), Script.resource(data.file())), ReadOptions.none())
                .dataset();
        return new File(
                role,
                data.file(),
                whole instanceof Triangle triangle
                        ? CleanCsv.of(triangle.asAt(valuation))
                        : CleanCsv.of(((Series) whole).asAt(valuation), role.equals(Role.INDEX) ? "period" : "origin"));
    }

    private static List<File> simulate(Script.Book size, LocalDate valuation, int year) {
        BookModel usual = BookModel.demo();
        SyntheticBook book = SyntheticBook.generate(
                new BookModel(
                        size.contracts(),
                        year - size.years() + 1,
                        year,
                        usual.classes(),
                        usual.shape(),
                        usual.costs(),
                        usual.inflation()),
                size.seed());
        File premiums = new File(
                Role.PREMIUMS, "premiums.csv", CleanCsv.of(book.premiums().asAt(valuation), "doc"));
        if (size.asPyramid()) {
            return List.of(new File(Role.PYRAMID, "pyramid.csv", CleanCsv.of(pyramid(book, valuation))), premiums);
        }
        return List.of(
                new File(Role.CONTRACTS, "contracts.csv", CleanCsv.of(book.contracts())),
                new File(Role.CLAIMS, "claims.csv", CleanCsv.of(book.claims())),
                new File(Role.MOVEMENTS, "movements.csv", CleanCsv.of(book.movements())),
                new File(Role.INDEX, "index.csv", CleanCsv.of(book.index(), "period")),
                premiums);
    }

    private static Pyramid pyramid(SyntheticBook book, LocalDate valuation) {
        Descriptor reader = Descriptor.builder("demo", "1", Text.plain("Demo"), Text.plain("Demo"))
                .requires(Role.PYRAMID)
                .build();
        Parameters wholeBook = Parameters.of(Derivation.GROUP.parameters(), Map.of());
        return Derivation.resolve(reader, book.inputs(), wholeBook, Optional.of(valuation), warning -> {})
                .get(Role.PYRAMID);
    }
}
