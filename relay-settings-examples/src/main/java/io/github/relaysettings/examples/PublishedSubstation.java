package io.github.relaysettings.examples;

import io.github.relaysettings.result.Settings;
import java.util.List;

/**
 * The whole substation of АПДЛ.650309 МРУ, set from the loads upwards. Each relay takes the records of those below it, so from
 * ВВ2 up the figures differ from the printed ones, which were graded against other numbers.
 */
public final class PublishedSubstation {
    private PublishedSubstation() {}

    /** Every protection, each after those that it is graded against. */
    public static List<Settings> calculate() {
        var motor = PublishedFeeders.motor().calculate();
        var t3 = PublishedFeeders.smallTransformer("T3").calculate();
        var t4 = PublishedFeeders.smallTransformer("T4").calculate();
        var t5 = PublishedFeeders.largeTransformer().calculate();
        var firstSection =
                PublishedFeeders.firstBusSection().downstream(motor, t3, t4).calculate();
        var incomer = PublishedFeeders.incomer().downstream(motor, t3, t4).calculate();
        var cable = PublishedFeeders.cable().downstream(incomer).calculate();
        var secondSection =
                PublishedFeeders.secondBusSection().downstream(cable).calculate();
        return List.of(
                motor,
                PublishedAuxiliaries.prolongedStart().calculate(),
                PublishedAuxiliaries.motorUndervoltage().calculate(),
                PublishedEarthFaults.motor().calculate(),
                t3,
                PublishedEarthFaults.transformer().calculate(),
                t4,
                t5,
                firstSection,
                incomer,
                PublishedGenerator.differential().calculate(),
                PublishedGenerator.overcurrent().downstream(firstSection).calculate(),
                PublishedEarthFaults.generator().calculate(),
                PublishedGenerator.activePower().calculate(),
                PublishedGenerator.reactivePower().calculate(),
                PublishedGenerator.lossOfExcitation().calculate(),
                cable,
                secondSection,
                PublishedEarthFaults.busbar().calculate(),
                PublishedAuxiliaries.overvoltage().calculate(),
                PublishedAuxiliaries.overfrequency().calculate(),
                PublishedAuxiliaries.underfrequency().calculate(),
                PublishedAuxiliaries.breakerFailure().calculate(),
                PublishedAuxiliaries.circuitSupervision().calculate(),
                PublishedTransformer.differential().calculate(),
                PublishedTransformer.overcurrent().downstream(secondSection).calculate(),
                PublishedFeeders.line().calculate());
    }
}
