package dev.tardif.web.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.engine.Request;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Source;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReservesSourceTest {
    private static final Result INCURRED = Result.builder(
                    Basis.PAID.withMeasure(Measure.INCURRED),
                    LocalDate.of(2023, 12, 31),
                    List.of(Period.year(2022), Period.year(2023)))
            .byOrigin(Amount.LATEST, new double[] {95, 70})
            .byOrigin(Amount.RESERVE, new double[] {5, 40})
            .build();

    private static Optional<ReservesSource> beside(String paid) {
        Inputs data = DatasetReader.read(Role.PAID, Source.ofText("paid.csv", paid), ReadOptions.none())
                .inputs();
        return ReservesSource.of(Text.plain("Run"), INCURRED, Request.of(data));
    }

    @Test
    void anIncurredRunGivesItsUltimatesLessPaid() {
        assertThat(beside("origin,1,2\n2022,30,60\n2023,25,\n").orElseThrow().csv())
                .isEqualTo("origin,value\n2022,40.0\n2023,85.0\n");
    }

    @Test
    void anIncurredRunIsNoSourceWithoutWhatWasPaidAtItsDate() {
        assertThat(ReservesSource.of(Text.plain("Run"), INCURRED, Request.of(Inputs.none())))
                .isEmpty();
        assertThat(beside("origin,1,2\n2021,30,60\n2022,25,\n")).isEmpty();
    }
}
