package io.github.relaysettings.manual;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.examples.EhvCarrierLine;
import io.github.relaysettings.examples.Line500kV;
import io.github.relaysettings.examples.PublishedAuxiliaries;
import io.github.relaysettings.examples.PublishedBmrzTransformer;
import io.github.relaysettings.examples.PublishedEarthFaults;
import io.github.relaysettings.examples.PublishedFeeders;
import io.github.relaysettings.examples.PublishedGenerator;
import io.github.relaysettings.examples.PublishedMr801Motors;
import io.github.relaysettings.examples.PublishedTransformer;
import io.github.relaysettings.examples.TappedLine;
import io.github.relaysettings.examples.TownNetwork;
import io.github.relaysettings.fault.Faults;
import io.github.relaysettings.grading.DownstreamDevice;
import io.github.relaysettings.grading.Grading;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.earthfault.NeutralEarthing;
import io.github.relaysettings.mir.earthfault.ResidualCT;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.stream.Stream;

/** A result, and the type that the door which made it returns. The reference takes its citations from these. */
record Sample(Class<?> calculator, Settings result) {
    /** The examples, and made-up inputs for the calculators that have none. */
    static List<Sample> all() {
        var motor = PublishedFeeders.motor().calculate();
        var generator = PublishedGenerator.generator();
        var vt = VT.of(kilovolts(6));
        var ct = ResidualCT.coreBalance(25);
        var below = Characteristic.definite(amperes(100), seconds(0.1));
        var device = DownstreamDevice.of(below, amperes(3000));
        var stage = Grading.overcurrent("K1")
                .curve(Curve.DEFINITE_TIME)
                .maxLoad(amperes(150))
                .selfStartFactor(2)
                .downstream(device)
                .farEndFault(FaultCurrents.builder()
                        .maxThreePhase(amperes(3000))
                        .minTwoPhase(amperes(900))
                        .build());
        Stream<Calculator<?, ?>> calculators = Stream.of(
                PublishedGenerator.differential(),
                PublishedGenerator.overcurrent(),
                PublishedGenerator.activePower(),
                PublishedGenerator.activePower().overloadStage(megawatts(6.6), seconds(60)),
                PublishedGenerator.reactivePower(),
                PublishedGenerator.lossOfExcitation(),
                PublishedTransformer.differential(),
                PublishedTransformer.overcurrent(),
                PublishedFeeders.motor(),
                PublishedFeeders.smallTransformer("T3"),
                PublishedFeeders.largeTransformer(),
                PublishedFeeders.firstBusSection().downstream(motor),
                PublishedFeeders.incomer().downstream(motor),
                PublishedFeeders.cable().downstream(motor),
                PublishedFeeders.line(),
                PublishedEarthFaults.generator(),
                PublishedEarthFaults.motor(),
                PublishedEarthFaults.busbar(),
                Mir.harmonicEarthFault(PublishedEarthFaults.generator().calculate()),
                Mir.harmonicEarthFault(PublishedEarthFaults.motor().calculate()),
                Mir.directionalEarthFault("L1").ct(ct).neutral(NeutralEarthing.ISOLATED),
                Mir.generatorDirectionalEarthFault(generator).ct(ct).vt(vt).neutral(NeutralEarthing.ISOLATED),
                Mir.generatorResidualOvervoltage(generator).vt(vt),
                Mir.transferUndervoltage("Bus").downstreamDelay(seconds(1)),
                PublishedAuxiliaries.prolongedStart(),
                PublishedAuxiliaries.motorUndervoltage(),
                PublishedAuxiliaries.overvoltage(),
                PublishedAuxiliaries.overfrequency(),
                PublishedAuxiliaries.underfrequency(),
                PublishedAuxiliaries.breakerFailure(),
                PublishedAuxiliaries.circuitSupervision(),
                TappedLine.phaseComparison(),
                TappedLine.directionalCarrier(),
                EhvCarrierLine.phaseComparison(),
                Line500kV.selector(),
                Line500kV.singlePoleElements(),
                Line500kV.singlePoleTimers(),
                Line500kV.threePole(),
                PublishedBmrzTransformer.differential(),
                PublishedMr801Motors.selfStarting(),
                PublishedMr801Motors.reactorStarted(),
                stage,
                Grading.compareCurves(stage),
                Grading.selectivity(Characteristic.definite(amperes(400), seconds(1)), device));
        Stream<Settings> faults = Stream.of(
                Faults.behind(PublishedBmrzTransformer.transformer(), PublishedBmrzTransformer.grid()),
                Faults.iec60909(TownNetwork.network()));
        return Stream.concat(
                        calculators.map(calculator -> new Sample(calculator.getClass(), calculator.calculate())),
                        faults.map(result -> new Sample(result.getClass(), result)))
                .toList();
    }

    /** What its headings, steps and cards cite. */
    Stream<Message> citations() {
        return result.calculation().andParts().stream()
                .flatMap(part -> Stream.of(
                                Stream.of(part.source()),
                                part.steps().stream().flatMap(Sample::citationsOf),
                                part.cards().stream().map(SettingCard::source))
                        .flatMap(citations -> citations));
    }

    private static Stream<Message> citationsOf(Step step) {
        if (step instanceof Setting<?> setting) {
            return setting.conditions().stream().map(Condition::source);
        }
        return Stream.of(step instanceof Check check ? check.source() : ((Figure) step).source());
    }
}
