package io.github.relaysettings.testing;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a printed substitution as a person with a calculator would, sharing no code with the library. Each printed figure
 * may have been rounded, so the answer is a value with the error that the rounding can explain.
 */
public final class PrintedArithmetic {
    /** Half a unit in the fifth significant digit, at worst. */
    private static final double ROUNDING = 5e-5;

    private static final Pattern FIGURE = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern RAISED = Pattern.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+");
    private static final Pattern NAME = Pattern.compile("[a-z]+");

    private final String text;
    private final int nudgedFigure;
    private int at;
    private int figures;

    private PrintedArithmetic(String text, int nudgedFigure) {
        this.text = text.replace(',', '.').replace(" ", "").replace("°", "");
        this.nudgedFigure = nudgedFigure;
    }

    public static double value(String text) {
        return new PrintedArithmetic(text, -1).all();
    }

    /** Whether the printed arithmetic gives the result, to within the rounding of what is printed. */
    public static boolean gives(String text, double result) {
        var reader = new PrintedArithmetic(text, -1);
        double value = reader.all();
        double allowed = ROUNDING * Math.abs(result) + 1e-12;
        for (int i = 0; i < reader.figures && !(Math.abs(value - result) <= allowed); i++) {
            allowed += 2 * Math.abs(new PrintedArithmetic(text, i).all() - value);
        }
        return Math.abs(value - result) <= allowed;
    }

    private double all() {
        double value = sum();
        if (at < text.length()) {
            throw new AssertionError("Cannot read '" + text.substring(at) + "' in " + text);
        }
        return value;
    }

    private double sum() {
        double value = eat("−") ? -product() : product();
        while (true) {
            if (eat("+")) {
                value += product();
            } else if (eat("−")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = raised();
        while (true) {
            if (eat("·")) {
                value *= raised();
            } else if (eat("/")) {
                value /= raised();
            } else {
                return value;
            }
        }
    }

    private double raised() {
        double base = atom();
        String exponent = eat(RAISED);
        if (exponent != null) {
            return Math.pow(
                    base,
                    Integer.parseInt(
                            Normalizer.normalize(exponent, Normalizer.Form.NFKC).replace('−', '-')));
        }
        return eat("^") ? Math.pow(base, atom()) : base;
    }

    private double atom() {
        if (eat("(")) {
            return closedBy(")", sum());
        } else if (eat("|")) {
            return Math.abs(closedBy("|", sum()));
        } else if (eat("√")) {
            return Math.sqrt(atom());
        } else if (eat("π")) {
            return Math.PI;
        }
        String name = eat(NAME);
        if (name != null && eat("(")) {
            return closedBy(")", function(name));
        }
        String figure = Objects.requireNonNull(eat(FIGURE), () -> "A figure is missing at " + at + " in " + text);
        return Double.parseDouble(figure) * (figures++ == nudgedFigure ? 1 - ROUNDING : 1);
    }

    private double function(String name) {
        double x = sum();
        while (eat(";")) {
            x = name.equals("max") ? Math.max(x, sum()) : Math.min(x, sum());
        }
        return switch (name) {
            case "max", "min" -> x;
            case "sin" -> Math.sin(Math.toRadians(x));
            case "cos" -> Math.cos(Math.toRadians(x));
            case "tan", "tg" -> Math.tan(Math.toRadians(x));
            case "arcsin" -> Math.toDegrees(Math.asin(x));
            case "arccos" -> Math.toDegrees(Math.acos(x));
            case "arctan", "arctg" -> Math.toDegrees(Math.atan(x));
            case "ln" -> Math.log(x);
            case "exp" -> Math.exp(x);
            default -> throw new AssertionError("Unknown function " + name + " in " + text);
        };
    }

    private double closedBy(String bracket, double value) {
        if (!eat(bracket)) {
            throw new AssertionError(bracket + " is missing at " + at + " in " + text);
        }
        return value;
    }

    private boolean eat(String token) {
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private String eat(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }
}
