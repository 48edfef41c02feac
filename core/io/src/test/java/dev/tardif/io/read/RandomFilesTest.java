package dev.tardif.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomFilesTest {
    private static final List<String> SAMPLES = List.of(
            "origin,development,value\n2020,1,100\n2020,2,150.5\n2021,1,110\n",
            "line;survenance;arrêté;montant\na;2020;30/06/2020;1 000,5\na;2020;30/06/2021;1 500\nb;2021;30/06/2021;7\n",
            "Titre\nAY\t3\t6\t9\n2020-Q1\t1\t2\t3\n2020-Q2\t4\t5\t0\n2020-Q3\t6\t0\t0\nTotal\t11\t7\t3\n",
            "doc,occurrence,valuation,paid,count\n2020,2020,2020,10,1\n2020,2020,2021,20,2\n2020,2021,2021,5,1\n",
            "doc,delay,development,paid\n2020-Q4,0,0,10\n2020-Q4,0,1,20\n2020-Q4,1,0,5\n",
            "period,value\n2020-01,100\n2020-02,101.5\n2020-03,102\n",
            "Année;2020;2021;2022\nPrimes;10;12;13\n",
            "maturity,coupon,price\n1,0.01,99\n2,0.02,101\n",
            "maturity,rate\n1,0.01\n2,2%\n",
            "contract_id,doc_date,premium,region\nP1,2020-01-15,5,north\nP2,2020-02-15,6,south\n",
            "claim_id,contract_id,occurrence_date,report_date,close_date\nA,P1,2020-03-01,2020-03-02,\nB,P2,2021-03-01,2021-03-02,2021-04-01\n",
            "claim_id,occurrence_date,date,paid,case_reserve\nA,2020-03-01,2020-04-01,10,5\nA,2020-03-01,2021-04-01,5,0\n");
    private static final List<String> CELLS = List.of(
            "",
            "\"",
            "\n",
            "\n\n",
            ",",
            ";",
            "\t",
            "-",
            "0",
            "1",
            "-1",
            "12",
            "600",
            "9999",
            "1900",
            "2199",
            "99999",
            "1e29",
            "1e-320",
            "1,204",
            "1.204",
            "1234567890123456789",
            "NA",
            "Total",
            "%",
            "(",
            "2020",
            "2019-12",
            "2020/21",
            "2021-H1",
            "T4 2020",
            "01/02/2020",
            "2020-02-29",
            "2020-06-15",
            "9999-12-31",
            "origin",
            "value",
            "date",
            "{0}",
            "\0",
            "\uFFFF",
            "\uFDD0",
            "\uFDD01.000",
            "é",
            "٣");
    private static final List<String> OPTIONS = List.of(
            "cumulative=false",
            "cumulative=true",
            "duplicates=sum",
            "blanks=zero",
            "grain=year",
            "grain=half",
            "grain=month",
            "yearEnd=6",
            "yearEnd=1",
            "unit=1e12",
            "decimal=comma",
            "dateOrder=mdy",
            "layout=wide",
            "layout=long",
            "range=B2:D9",
            "where=line:a",
            "value=value",
            "value=count",
            "origin=value",
            "valuation=paid",
            "separator=tab",
            "encoding=UTF-16");

    @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
    void aTriangleInAnyFormsIsReadBackExactly(@ForAll long seed) {
        RandomFile file = new RandomFile(seed);
        Triangle written = file.triangle();
        assertThatCode(() -> {
                    Triangle read = Read.of(Role.TRIANGLE, file.bytes(), file.options())
                            .inputs()
                            .get(Role.TRIANGLE);
                    assertThat(Read.show(read)).isEqualTo(Read.show(written));
                    assertThat(read.developmentGrain()).isEqualTo(written.developmentGrain());
                    assertThat(read.valuation()).isEqualTo(written.valuation());
                })
                .as("%s", file)
                .doesNotThrowAnyException();
    }

    @Property(tries = 4000, seed = "2", shrinking = ShrinkingMode.OFF)
    void spoiltTextsGiveAResultOrARefusal(@ForAll long seed, @ForAll int salt) {
        Random random = new Random(seed * 31 + salt);
        String sample = pick(SAMPLES, random);
        String text = spoil(sample, "[,;\t\n]", random);
        Role<?> role = random.nextInt(4) == 0
                ? pick(Role.standard(), random)
                : DatasetReader.guessRole(Source.ofText("sample", sample), ReadOptions.none());
        String[] options = random.ints(random.nextInt(3), 0, OPTIONS.size())
                .mapToObj(OPTIONS::get)
                .toArray(String[]::new);
        assertThatCode(() -> readOrRefuse(role, text.getBytes(UTF_8), options))
                .as("%s with %s:%n%s", role, Arrays.toString(options), text)
                .doesNotThrowAnyException();
    }

    @Property(tries = 600, seed = "3", shrinking = ShrinkingMode.OFF)
    void spoiltContainersGiveAResultOrARefusal(@ForAll long seed, @ForAll int salt) {
        Random random = new Random(seed * 31 + salt);
        byte[] bytes = new RandomFile(random.nextLong()).bytes();
        for (int flips = random.nextInt(6); flips > 0; flips--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        readOrRefuse(
                Role.TRIANGLE, random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
    }

    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void spoiltSheetsGiveAResultOrARefusal(@ForAll long seed, @ForAll int salt) {
        Random random = new Random(seed * 31 + salt);
        Map<String, String> parts = Workbooks.of("Paid", List.of(List.of("AY", 1, 2), List.of(2020, 5, 6.5)))
                .parts();
        parts.computeIfPresent(pick(List.copyOf(parts.keySet()), random), (name, xml) -> spoil(xml, "['<>]", random));
        readOrRefuse(Role.TRIANGLE, Workbooks.zip(parts));
    }

    @Property(tries = 30, seed = "5")
    void idsAreKeptApartWhateverTheirLettersAndLength(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> ids = Stream.generate(() -> random.ints(random.nextInt(1, 14), 0, 1 + random.nextInt(6))
                        .mapToObj(at -> "0_`!aé".substring(at, at + 1))
                        .collect(Collectors.joining()))
                .limit(2000)
                .toList();
        Column read = Read.as(
                        Role.CLAIMS,
                        ids.stream()
                                .collect(Collectors.joining(
                                        ",2020-01-01\n", "claim_id,occurrence_date\n", ",2020-01-01")))
                .column("claim_id");
        assertThat(IntStream.range(0, read.size()).mapToObj(read::text).toList())
                .isEqualTo(ids);
        assertThat(read.levels()).isEqualTo(ids.stream().distinct().toList());
    }

    private static void readOrRefuse(Role<?> role, byte[] bytes, String... options) {
        try {
            DatasetReader.guessRole(Source.of("file", bytes), Read.options(options));
            assertThat(Read.of(role, bytes, options).dataset()).isInstanceOf(role.type());
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).startsWith("file").doesNotContain("Exception", "java.", "memory");
        }
    }

    /** Replaces, drops or repeats a few of the pieces between delimiters. */
    private static String spoil(String text, String delimiter, Random random) {
        List<String> pieces =
                new ArrayList<>(Arrays.asList(text.split("(?<=" + delimiter + ")|(?=" + delimiter + ")", -1)));
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(pieces.size());
            pieces.set(at, random.nextInt(4) == 0 ? pick(pieces, random) : pick(CELLS, random));
        }
        return String.join("", pieces);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
