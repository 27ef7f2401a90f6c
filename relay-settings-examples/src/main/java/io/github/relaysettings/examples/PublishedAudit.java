package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovars;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.mir.auxiliary.CircuitSupervision;
import io.github.relaysettings.mir.feeder.FeederOvercurrent;
import io.github.relaysettings.mir.generator.GeneratorDifferential;
import io.github.relaysettings.mir.generator.GeneratorLossOfExcitation;
import io.github.relaysettings.mir.generator.GeneratorOvercurrent;
import io.github.relaysettings.mir.generator.GeneratorReactivePower;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import io.github.relaysettings.mir.transformer.TransformerOvercurrent;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import java.util.ArrayList;
import java.util.List;

/** Audits the settings that АПДЛ.650309 МРУ prints: they go in through {@code accept}, and the library judges them. */
public final class PublishedAudit {
    private PublishedAudit() {}

    /** The examples with their printed pickups and delays. */
    public static List<Settings> calculate() {
        var motor = feeder(PublishedFeeders.motor(), 84, 0.1)
                .accept(FeederOvercurrent.INSTANTANEOUS_PICKUP, amperes(300))
                .calculate();
        var t3 = printedSmallTransformer("T3");
        var t4 = printedSmallTransformer("T4");
        return List.of(
                PublishedGenerator.differential()
                        .accept(GeneratorDifferential.HIGH_SET, perUnit(2))
                        .accept(GeneratorDifferential.START_PICKUP, perUnit(0.1))
                        .accept(GeneratorDifferential.ALPHA1, degrees(10))
                        .calculate(),
                PublishedGenerator.overcurrent()
                        .accept(GeneratorOvercurrent.INSTANTANEOUS_PICKUP, amperes(4000))
                        .accept(GeneratorOvercurrent.DELAYED_PICKUP, amperes(809))
                        .accept(GeneratorOvercurrent.UNDERVOLTAGE, percent(53))
                        .accept(GeneratorOvercurrent.NEGATIVE_SEQUENCE_VOLTAGE, percent(11))
                        .calculate(),
                PublishedGenerator.reactivePower()
                        .accept(GeneratorReactivePower.PICKUP, kilovars(800))
                        .calculate(),
                PublishedGenerator.lossOfExcitation()
                        .accept(GeneratorLossOfExcitation.FIRST_X2, ohms(5.28))
                        .calculate(),
                PublishedTransformer.differential()
                        .accept(TransformerDifferential.HIGH_SET, perUnit(9))
                        .accept(TransformerDifferential.START_PICKUP, perUnit(0.4))
                        .accept(TransformerDifferential.ALPHA1, degrees(25))
                        .accept(TransformerDifferential.SECOND_KNEE, perUnit(2))
                        .calculate(),
                PublishedTransformer.overcurrent()
                        .voltageControl(false)
                        .accept(TransformerOvercurrent.LV_PICKUP, amperes(3850))
                        .accept(TransformerOvercurrent.DELAYED_PICKUP, amperes(880))
                        .calculate(),
                PublishedTransformer.overcurrent()
                        .accept(TransformerOvercurrent.INSTANTANEOUS_PICKUP, amperes(1600))
                        .accept(TransformerOvercurrent.UNDERVOLTAGE, percent(62))
                        .accept(TransformerOvercurrent.LV_PICKUP, amperes(1280))
                        .accept(TransformerOvercurrent.DELAYED_PICKUP, amperes(370))
                        .calculate(),
                motor,
                t3,
                PublishedFeeders.largeTransformer()
                        .accept(FeederOvercurrent.INSTANTANEOUS_PICKUP, amperes(594))
                        .accept(FeederOvercurrent.DELAYED_PICKUP, amperes(155))
                        .accept(FeederOvercurrent.TIME_MULTIPLIER, seconds(0.0146))
                        .calculate(),
                feeder(PublishedFeeders.firstBusSection(), 305, 0.65)
                        .accept(FeederOvercurrent.DELAYED_INSTANTANEOUS_PICKUP, amperes(431))
                        .downstream(motor, t3, t4)
                        .calculate(),
                feeder(PublishedFeeders.cable(), 475, 0.95)
                        .accept(FeederOvercurrent.INSTANTANEOUS_PICKUP, amperes(5137))
                        .downstream(Downstream.named("ВВ1").delayed(amperes(431), seconds(0.65)))
                        .calculate(),
                feeder(PublishedFeeders.secondBusSection(), 686, 1.25)
                        .accept(FeederOvercurrent.DELAYED_INSTANTANEOUS_PICKUP, amperes(5651))
                        .downstream(Downstream.named("ВВ2")
                                .instantaneous(amperes(5141))
                                .delayed(amperes(523), seconds(0.95)))
                        .calculate(),
                feeder(PublishedFeeders.line(), 350, 2.1)
                        .accept(FeederOvercurrent.INSTANTANEOUS_PICKUP, amperes(4300))
                        .calculate(),
                PublishedAuxiliaries.circuitSupervision()
                        .accept(CircuitSupervision.NEGATIVE_SEQUENCE_VOLTAGE, percent(10))
                        .accept(CircuitSupervision.NEGATIVE_SEQUENCE_CURRENT, percent(7))
                        .calculate());
    }

    /** The printed settings that miss a required condition, each after the name of its equipment. */
    public static List<String> findings() {
        var findings = new ArrayList<String>();
        for (Settings result : calculate()) {
            for (Setting<?> setting : result.settings()) {
                if (setting.accepted() && setting.verdict() == Verdict.FAILED) {
                    findings.add(result.calculation().subject() + ": "
                            + setting.key().symbol().name() + " " + setting.amount() + ", calculated "
                            + calculated(setting));
                }
            }
        }
        return findings;
    }

    private static <Q extends Quantity<Q>> Amount calculated(Setting<Q> setting) {
        return Amount.of(setting.calculated(), setting.key().unit());
    }

    private static OvercurrentSettings printedSmallTransformer(String name) {
        return feeder(PublishedFeeders.smallTransformer(name), 210, 0.33)
                .accept(FeederOvercurrent.INSTANTANEOUS_PICKUP, amperes(391))
                .calculate();
    }

    private static <C extends FeederOvercurrent<C, ?>> C feeder(
            C calculator, double delayedAmperes, double delaySeconds) {
        return calculator
                .accept(FeederOvercurrent.DELAYED_PICKUP, amperes(delayedAmperes))
                .accept(FeederOvercurrent.DELAYED_DELAY, seconds(delaySeconds));
    }
}
