package io.github.relaysettings.ekra;

import io.github.relaysettings.ekra.carrier.DirectionalCarrier;
import io.github.relaysettings.ekra.carrier.EhvPhaseComparison;
import io.github.relaysettings.ekra.carrier.PhaseComparison;
import io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements;
import io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers;
import io.github.relaysettings.ekra.reclose.ThreePoleReclose;
import io.github.relaysettings.ekra.selector.PhaseSelector;
import io.github.relaysettings.equipment.Line;

/** The calculators for ЭКРА carrier protection and auto-reclose, by СТО 56947007-29.120.70.032-2009. */
public final class Ekra {
    private Ekra() {}

    /** The measuring elements of single-pole reclose (ОАПВ) in ШЭ 2710 582 at one end of a line, by sections 9.3–9.5: the fault-type detector (ОВП), the negative-sequence relay (РТОП) and arc-extinction control (ОКПДУВ). */
    public static SinglePoleRecloseElements singlePoleRecloseElements(Line line) {
        return new SinglePoleRecloseElements(line);
    }

    /** The timers and logic of single-pole reclose (ОАПВ) in ШЭ 2710 582 at one end of a line, by section 9.6. */
    public static SinglePoleRecloseTimers singlePoleRecloseTimers(Line line) {
        return new SinglePoleRecloseTimers(line);
    }

    /** Three-pole reclose (ТАПВ) of one breaker in ШЭ 2710 511, by section 10. The line is on side 1 of the breaker (Э1); side 2 (Э2) is a busbar or an autotransformer unless {@code secondLine} is given. */
    public static ThreePoleReclose threePoleReclose(Line line) {
        return new ThreePoleReclose(line);
    }

    /** The phase selector (ИПФ) of ШЭ 2710 581 and 582 at one end of a line, by sections 7.8–7.19. It searches the standard's variants for two characteristics that hold every operating measurement and touch no restraining one, each with an error of ±20 % in R and X, or names the measurements that it cannot separate. */
    public static PhaseSelector phaseSelector(Line line) {
        return new PhaseSelector(line);
    }

    /** Directional carrier protection (направленная ВЧ защита) in cabinet ШЭ 2607 031, by section 8 of the standard. */
    public static DirectionalCarrier directionalCarrier(Line line) {
        return new DirectionalCarrier(line);
    }

    /** Phase-comparison carrier protection (ДФЗ) of lines at 330 kV and above in cabinet ШЭ 2710 581, by clauses 7.1–7.7 of the standard. The cabinet's phase selector has a calculator of its own. */
    public static EhvPhaseComparison ehvPhaseComparison(Line line) {
        return new EhvPhaseComparison(line);
    }

    /** Phase-comparison carrier protection (ДФЗ) in cabinet ШЭ 2607 081, by section 6 of the standard. */
    public static PhaseComparison phaseComparison(Line line) {
        return new PhaseComparison(line);
    }
}
