package io.github.relaysettings.formula;

/** The operations of a {@link Formula}. Trigonometry is in degrees. Later releases may add constants. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MAX,
    MIN,
    NEGATE,
    SQRT,
    ABS,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    LN,
    EXP,
    /** The number π, which takes no operand. */
    PI;

    boolean takes(int operands) {
        return switch (this) {
            case ADD, MAX, MIN -> operands >= 2;
            case SUBTRACT, MULTIPLY, DIVIDE, POWER -> operands == 2;
            case PI -> operands == 0;
            default -> operands == 1;
        };
    }

    // StrictMath, so that a setting on the edge of a step is the same on every machine.
    double apply(double x) {
        return switch (this) {
            case NEGATE -> -x;
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case SIN -> StrictMath.sin(Math.toRadians(x));
            case COS -> StrictMath.cos(Math.toRadians(x));
            case TAN -> StrictMath.tan(Math.toRadians(x));
            case ASIN -> Math.toDegrees(StrictMath.asin(x));
            case ACOS -> Math.toDegrees(StrictMath.acos(x));
            case ATAN -> Math.toDegrees(StrictMath.atan(x));
            case LN -> StrictMath.log(x);
            case EXP -> StrictMath.exp(x);
            case PI -> Math.PI;
            default -> throw new AssertionError(this);
        };
    }

    double apply(double x, double y) {
        return switch (this) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            // Not an infinity, which an arctangent or a minimum further up would turn into a plausible figure.
            case DIVIDE -> y == 0 ? Double.NaN : x / y;
            case POWER -> y == 2 ? x * x : StrictMath.pow(x, y);
            case MAX -> Math.max(x, y);
            case MIN -> Math.min(x, y);
            default -> throw new AssertionError(this);
        };
    }
}
