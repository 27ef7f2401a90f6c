package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The load behind the feeders of a bus, added up on a sheet. Its figures are in amperes on that bus. */
public final class DownstreamLoads {
    private final Worksheet sheet;
    private final List<Downstream> loaded = new ArrayList<>();
    private final CarriedLoad total;

    public DownstreamLoads(Worksheet sheet, List<Downstream> feeders) {
        this.sheet = sheet;
        CarriedLoad sum = CarriedLoad.NONE;
        for (Downstream feeder : feeders) {
            if (feeder.load().running().inAmperes() > 0) {
                loaded.add(feeder);
                sum = sum.plus(feeder.load());
            }
        }
        total = sum;
    }

    public CarriedLoad total() {
        return total;
    }

    /** Each feeder's running current. */
    public List<Formula> running() {
        return terms("feeder-load", CarriedLoad::running);
    }

    /** Each feeder's current in the heavier of the two self-starts. */
    public List<Formula> selfStart() {
        boolean motors = total.motorSelfStart().compareTo(total.transformerSelfStart()) >= 0;
        if (total.largestStartRise().inAmperes() > 0) {
            sheet.note(motors ? "note.motors-stalled" : "note.transformers-self-start");
        }
        return terms("feeder-self-start", motors ? CarriedLoad::motorSelfStart : CarriedLoad::transformerSelfStart);
    }

    /** What the hardest start of one motor adds to the running current: (Kп − 1)·Iном. */
    public Optional<Formula> startRise() {
        return total.largestStartRise().inAmperes() > 0
                ? Optional.of(sheet.input("start-rise", total.largestStartRise()))
                : Optional.empty();
    }

    /** The load of a transformer that nothing describes further: it runs while motors start. */
    public static CarriedLoad ofTransformer(double amperes, double selfStartFactor) {
        return new CarriedLoad(amperes(amperes), amperes(amperes), amperes(amperes * selfStartFactor), amperes(0));
    }

    /** A load that self-starts as a whole. */
    public static CarriedLoad plain(double amperes, double selfStartFactor) {
        Current selfStart = amperes(amperes * selfStartFactor);
        return new CarriedLoad(amperes(amperes), selfStart, selfStart, amperes(0));
    }

    private List<Formula> terms(String key, Function<CarriedLoad, Current> current) {
        Symbol symbol = sheet.symbol(key);
        var terms = new ArrayList<Formula>(loaded.size());
        for (Downstream feeder : loaded) {
            terms.add(sheet.input(symbol.at(feeder.name()), current.apply(feeder.load())));
        }
        return terms;
    }
}
