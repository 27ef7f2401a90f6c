package io.github.relaysettings.export;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;

class ExportArchitectureTest {
    private static final String ROOT = "io.github.relaysettings";
    private static final JavaClasses EXPORT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT + ".export");

    @Test
    void noExporterNamesACalculator() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..",
                        "javax..",
                        "org..",
                        "com..",
                        ROOT,
                        ROOT + ".export..",
                        ROOT + ".formula",
                        ROOT + ".internal..",
                        ROOT + ".quantity",
                        ROOT + ".result",
                        ROOT + ".text")
                .check(EXPORT);
    }

    @Test
    void thePackagesHaveNoCycles() {
        slices().matching(ROOT + ".export.(*)").should().beFreeOfCycles().check(EXPORT);
    }

    @Test
    void thereIsNoGlobalMutableStateAndNothingIsPrinted() {
        fields().that().areStatic().should().beFinal().check(EXPORT);
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(EXPORT);
    }

    @Test
    void signaturesShowOnlyTheJdkAndExportedTypes() {
        assertThat(EXPORT.stream()
                        .filter(type -> type.getPackageName().equals(ROOT + ".export")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getPackageName))
                .isNotEmpty()
                .allMatch(name ->
                        name.startsWith("java.") || name.equals(ROOT + ".export") || name.equals(ROOT + ".result"));
    }
}
