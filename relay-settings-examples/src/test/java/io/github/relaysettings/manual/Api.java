package io.github.relaysettings.manual;

import io.github.relaysettings.bmrz.Bmrz;
import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.ekra.Ekra;
import io.github.relaysettings.ekra.carrier.CarrierCoefficients;
import io.github.relaysettings.ekra.carrier.CarrierKeys;
import io.github.relaysettings.ekra.carrier.CarrierProtection;
import io.github.relaysettings.fault.Faults;
import io.github.relaysettings.grading.Grading;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mr801.Mr801;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.study.Study;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What reflection says of the doors, the calculators and their keys, in an order that is the same on any JVM. */
final class Api {
    static final List<Class<?>> DOORS =
            List.of(Mir.class, Ekra.class, Grading.class, Bmrz.class, Mr801.class, Faults.class, Study.class);

    private Api() {}

    /** The types that a door returns. */
    static List<Class<?>> calculators(Class<?> door) {
        return staticMethods(door)
                .<Class<?>>map(Method::getReturnType)
                .distinct()
                .toList();
    }

    /** The door methods that return a calculator. */
    static Stream<Method> openers(Class<?> calculator) {
        return DOORS.stream().flatMap(Api::staticMethods).filter(method -> method.getReturnType() == calculator);
    }

    static Stream<Method> staticMethods(Class<?> type) {
        return methods(type).filter(method -> Modifier.isStatic(method.getModifiers()));
    }

    /** The fluent methods, less those that every calculator has. */
    static Stream<Method> inputs(Class<?> type) {
        return methods(type)
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .filter(method -> method.getDeclaringClass() != Calculator.class)
                .filter(method -> method.getReturnType().isAssignableFrom(type));
    }

    /** The classes whose constants a calculator takes. */
    static List<Class<?>> keyHolders(Class<?> calculator) {
        if (CarrierProtection.class.isAssignableFrom(calculator)) {
            return List.of(CarrierKeys.class, CarrierCoefficients.class);
        }
        return Stream.of(calculator.getFields())
                .filter(field -> field.getType() == SettingKey.class || field.getType() == Coefficient.class)
                .<Class<?>>map(Field::getDeclaringClass)
                .distinct()
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    /** The public constants of one type, by name. */
    static <T> Map<String, T> constants(Class<?> holder, Class<T> type) {
        var constants = new TreeMap<String, T>();
        for (Field field : holder.getFields()) {
            if (field.getType() == type && field.getDeclaringClass() == holder) {
                try {
                    constants.put(field.getName(), type.cast(field.get(null)));
                } catch (IllegalAccessException e) {
                    throw new LinkageError(field + " is out of a user's reach", e);
                }
            }
        }
        return constants;
    }

    /** As {@code maxLoad(Current)}. With several parameters, their names tell them apart. */
    static String signature(Method method) {
        return Stream.of(method.getParameters())
                .map(parameter -> typeOf(parameter) + (method.getParameterCount() > 1 ? " " + parameter.getName() : ""))
                .collect(Collectors.joining(", ", method.getName() + "(", ")"));
    }

    private static String typeOf(Parameter parameter) {
        return parameter
                .getParameterizedType()
                .getTypeName()
                .replaceAll("\\b[a-z]\\w*\\.|\\? extends ", "")
                .replace('$', '.')
                .replace("[]", "…");
    }

    private static Stream<Method> methods(Class<?> type) {
        return Stream.of(type.getMethods()).sorted(Comparator.comparing(Api::signature));
    }
}
