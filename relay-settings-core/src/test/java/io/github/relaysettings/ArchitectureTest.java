package io.github.relaysettings;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.github.relaysettings";
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);
    private static final List<String> METHODOLOGIES = List.of("mir", "ekra", "bmrz", "mr801");
    private static final Pattern HIDDEN = Pattern.compile(".*\\.(internal|worksheet|common)(\\..*)?|org\\..*|com\\..*");

    @Test
    void noMethodologyImportsAnother() {
        for (String own : METHODOLOGIES) {
            String[] others = METHODOLOGIES.stream()
                    .filter(other -> !other.equals(own))
                    .map(ArchitectureTest::tree)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAnyPackage(tree(own), tree("worksheet"), tree("calculator"))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(others)
                    .check(LIBRARY);
        }
    }

    @Test
    void dataFlowsFromEquipmentToResults() {
        noClasses()
                .that()
                .resideInAnyPackage(tree("equipment"), tree("quantity"), tree("formula"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(tree("result"))
                .check(LIBRARY);
    }

    @Test
    void thereIsNoGlobalMutableStateAndNothingIsPrinted() {
        fields().that().areStatic().should().beFinal().check(LIBRARY);
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
    }

    @Test
    void noHiddenOrThirdPartyTypeShowsInASignature() {
        var leaks = LIBRARY.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isHidden(type))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isHidden))
                .map(JavaMember::getFullName);
        assertThat(leaks).containsExactly(ROOT + ".result.Calculation.<init>(" + ROOT + ".internal.Trace)");
    }

    @Test
    void everyCalculatorRunsThroughTheSharedProperties() {
        var drawn = new HashSet<Class<?>>();
        for (Cases cases : Cases.all()) {
            IntStream.range(0, 20)
                    .forEach(seed -> drawn.add(cases.calculate(Dice.realistic(seed), Overrides.none())
                            .getClass()));
        }
        List<Class<?>> results = LIBRARY.stream()
                .filter(type -> type.isAssignableTo(Calculator.class)
                        && !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .<Class<?>>map(type -> resultOf(type.reflect()))
                .toList();
        assertThat(drawn).containsAll(results);
    }

    private static Class<?> resultOf(Class<?> calculator) {
        try {
            return calculator.getMethod("calculate").getReturnType();
        } catch (NoSuchMethodException e) {
            throw new LinkageError(calculator + " has no calculate()", e);
        }
    }

    private static boolean isHidden(JavaClass type) {
        return HIDDEN.matcher(type.getPackageName()).matches();
    }

    private static String tree(String name) {
        return ROOT + "." + name + "..";
    }
}
