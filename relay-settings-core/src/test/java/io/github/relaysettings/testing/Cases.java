package io.github.relaysettings.testing;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.result.Settings;
import java.util.Comparator;
import java.util.List;

/**
 * Draws inputs for one calculator. Every implementation is found on the class path and run through the properties that
 * hold for all calculators, so it should reach every option and every optional input, present and absent.
 */
public interface Cases {
    /** With realistic dice this must never be refused. */
    Settings calculate(Dice dice, Overrides overrides);

    /** Every implementation, by class name. */
    static List<Cases> all() {
        return Found.ALL;
    }

    /** Scans the class path once. */
    final class Found {
        private static final List<Cases> ALL = new ClassFileImporter()
                        .withImportOption(location -> location.contains("Cases.class"))
                        .importPackages("io.github.relaysettings")
                        .stream()
                        .filter(type -> !type.isInterface() && type.isAssignableTo(Cases.class))
                        .sorted(Comparator.comparing(JavaClass::getName))
                        .map(type -> create(type.reflect()))
                        .toList();

        private Found() {}

        private static Cases create(Class<?> type) {
            try {
                return (Cases) type.getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(type + " must be public, with a public constructor", e);
            }
        }
    }
}
