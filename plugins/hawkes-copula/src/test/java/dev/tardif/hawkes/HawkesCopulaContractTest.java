package dev.tardif.hawkes;

import dev.tardif.api.Inputs;
import dev.tardif.api.ReservingMethod;
import dev.tardif.engine.synthetic.BookModel;
import dev.tardif.engine.synthetic.SyntheticBook;
import dev.tardif.testkit.MethodContract;
import java.util.Map;

class HawkesCopulaContractTest extends MethodContract {
    @Override
    protected ReservingMethod method() {
        return new HawkesCopula();
    }

    @Override
    protected Inputs inputs() {
        return SyntheticBook.generate(BookModel.demo().withContracts(800), 1).inputs();
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("scenarios", "60");
    }
}
