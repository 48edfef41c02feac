package dev.tardif.cashflow;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Role;
import dev.tardif.testkit.MethodContract;
import dev.tardif.testkit.Samples;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class ContractTest {
    private static Inputs paidAnd(Role<?> other) {
        return Samples.inputsFor(Descriptor.builder("both", "1", Words.TOTAL, Words.TOTAL)
                .requires(Role.PAID, other)
                .build());
    }

    @Nested
    class OfRunOff extends MethodContract {
        @Override
        protected ReservingMethod method() {
            return new RunOff();
        }
    }

    @Nested
    class OfBacktestSelection extends MethodContract {
        @Override
        protected ReservingMethod method() {
            return new BacktestSelection();
        }
    }

    @Nested
    class OfBacktestSelectionWithIncurred extends OfBacktestSelection {
        @Override
        protected Inputs inputs() {
            return paidAnd(Role.INCURRED);
        }
    }

    @Nested
    class OfCashFlow extends MethodContract {
        @Override
        protected ReservingMethod method() {
            return new CashFlow();
        }

        @Override
        protected Inputs inputs() {
            return paidAnd(Role.RESERVES);
        }

        @Override
        protected Map<String, String> settings() {
            return Map.of("effort", "0.5", "discountRate", "0.03");
        }
    }
}
