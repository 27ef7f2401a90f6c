package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.worksheet.Formulas.abs;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The directional element of 67N as it is set, and the card of the whole function.
 *
 * @param characteristic its type
 * @param angle the angle of greatest sensitivity
 * @param limits the lower and upper limits of type 3; none for type 1
 * @param direction whether an internal fault lies in the operating zone
 */
record DirectionalElement(
        DirectionalCharacteristic characteristic, Setting<Angle> angle, List<Amount> limits, Check direction) {
    static DirectionalElement of(
            Worksheet sheet,
            DirectionalCharacteristic characteristic,
            Setting<Angle> angle,
            Coefficient<Angle> zone,
            @Nullable Angle faultAngle) {
        // Only the feeder's table gives the width of the zone, and only for type 3.
        var halfWidth = sheet.cite(Mru.table("ЗОЗЗ.3")).coefficient(zone);
        if (characteristic == DirectionalCharacteristic.TYPE_1) {
            sheet.note("note.type-1-zone");
        }
        var centre = angle.variable();
        List<Amount> limits = characteristic == DirectionalCharacteristic.TYPE_1
                ? List.of()
                : List.of(
                        sheet.figure("lower-limit", DEGREE, centre.minus(halfWidth))
                                .amount(),
                        sheet.figure("upper-limit", DEGREE, centre.plus(halfWidth))
                                .amount());
        Check direction = sheet.cite(sheet.text("cite.added"))
                .check("direction")
                .of(
                        DEGREE,
                        Optional.ofNullable(faultAngle).map(fault -> apart(sheet.input("fault-angle", fault), centre)),
                        "faultAngle")
                .otherwise("direction.advice")
                .atMost(halfWidth);
        return new DirectionalElement(characteristic, angle, limits, direction);
    }

    /** The angle between two directions, the short way round. */
    private static Formula apart(Formula one, Formula other) {
        Formula difference = one.minus(other);
        double turns = Math.rint(difference.value() / 360);
        Formula whole = constant(degrees(360 * Math.abs(turns)));
        return abs(turns == 0 ? difference : turns > 0 ? difference.minus(whole) : difference.plus(whole));
    }

    SettingCard card(
            Message table,
            OvercurrentStage stage,
            ResidualCT ct,
            Setting<Ratio> voltage,
            VoltageInput input,
            Setting<Time> resetTime) {
        CardDraft card = EarthFaultCards.source(input.select(EarthFaultCards.open("card.67n", table)), ct)
                .option("card.type", limits.isEmpty() ? "card.type.1" : "card.type.3", "card.type.choices");
        input.residual(EarthFaultCards.pickup(card, stage.pickup(), ct), "card.residual-voltage", voltage)
                .setting("card.delay", stage.delay())
                .setting("angle", angle);
        if (!limits.isEmpty()) {
            card.number("lower-limit", limits.get(0), null).number("upper-limit", limits.get(1), null);
        }
        return card.option("card.direction", EarthFaultRows.TEXTS.message("card.direction.line"), null)
                .setting("card.reset-time", resetTime)
                .build();
    }
}
