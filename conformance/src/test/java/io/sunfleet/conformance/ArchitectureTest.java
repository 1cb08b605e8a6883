package io.sunfleet.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import io.sunfleet.fleet.CellEstimate;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.report.Report;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The rows of the diagram in docs/architecture.md, from the bottom. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("core"),
            List.of("geometry", "aggregation", "pvmodel", "irradiance", "stochastic"),
            List.of("fleet"),
            List.of("io", "report", "spark"));

    private static final List<String> MODULES =
            LAYERS.stream().flatMap(List::stream).toList();

    private static final int MOST_TYPES = 25;

    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(
                    MODULES.stream().map(module -> "io.sunfleet." + module).toList());

    @Test
    void aModuleUsesOnlyModulesBelowIt() {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            for (String module : LAYERS.get(layer)) {
                String[] notBelow = LAYERS.stream()
                        .skip(layer)
                        .flatMap(List::stream)
                        .filter(other ->
                                !other.equals(module) && !(module.equals("stochastic") && other.equals("irradiance")))
                        .map(other -> "io.sunfleet." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("io.sunfleet." + module + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(notBelow)
                        .check(LIBRARY);
            }
        }
    }

    @Test
    void theLibraryIsAGoodGuest() {
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
        noClasses()
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(System.class, "setProperty", String.class, String.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("java.net..")
                .check(LIBRARY);
        fields().that().areStatic().should().beFinal().check(LIBRARY);
    }

    @Test
    void theWebjarOfEChartsDoesNotReachThoseWhoDependOnReports() {
        assertThat(Report.class.getResource("echarts/echarts.min.js")).isNotNull();
        assertThat(Report.class.getResource("/META-INF/resources/webjars/echarts"))
                .isNull();
    }

    @Test
    void everyPackageIsNullMarked() {
        classes()
                .that()
                .haveSimpleName("package-info")
                .should()
                .beAnnotatedWith(NullMarked.class)
                .check(LIBRARY);
        assertThat(LIBRARY).allMatch(type -> LIBRARY.contain(type.getPackageName() + ".package-info"));
    }

    @Test
    void theApiShowsNoInternalOrThirdPartyType() {
        List<String> shown = LIBRARY.stream()
                .filter(type -> isVisible(type) && isApi(type.getPackageName()))
                .flatMap(type -> typesShownBy(type)
                        .map(JavaClass::getBaseComponentType)
                        .filter(other -> !mayBeShown(other.getPackageName(), type.getPackageName()))
                        .map(other -> type.getSimpleName() + " shows " + other.getName()))
                .toList();
        assertThat(shown).isEmpty();
        assertThat(typesShownBy(LIBRARY.get(FleetEstimate.class))).contains(LIBRARY.get(CellEstimate.class));
    }

    @Test
    void aModulesTopPackageHoldsOnlyItsApi() {
        assertThat(topLevelTypes().filter(type -> isApi(type.getPackageName()) && !isVisible(type)))
                .isEmpty();
    }

    @Test
    void hiddenTypesLiveInSmallPackagesOfOneTopic() {
        Map<String, Long> sizes = topLevelTypes()
                .filter(type -> !isApi(type.getPackageName()))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(sizes).isNotEmpty().allSatisfy((name, size) -> {
            assertThat(name).matches("io\\.sunfleet\\.(core\\.internal|\\w+\\.internal\\.\\w+)");
            assertThat(size).as(name).isLessThanOrEqualTo(MOST_TYPES);
        });
    }

    @Test
    void internalPackagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("io.sunfleet.(*).internal.(*)")
                .should()
                .beFreeOfCycles()
                .check(LIBRARY);
        // The shared helpers are no topic, and lie below all of them.
        noClasses()
                .that()
                .resideInAPackage("io.sunfleet.core.internal")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.sunfleet.core.internal.*")
                .check(LIBRARY);
    }

    @Test
    void noTwoTypesShareAName() {
        assertThat(topLevelTypes().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    private static Stream<JavaClass> topLevelTypes() {
        return LIBRARY.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    /** Returns the types in a class's supertypes and in the signatures of its visible members, generics included. */
    private static Stream<JavaClass> typesShownBy(JavaClass type) {
        Stream<JavaClass> above = Stream.of(
                        type.getSuperclass().stream(), type.getInterfaces().stream(), type.getTypeParameters().stream())
                .flatMap(types -> types.flatMap(other -> other.getAllInvolvedRawTypes().stream()));
        Stream<JavaClass> members = type.getMembers().stream()
                .filter(member -> isVisible(member.getModifiers()))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        Stream<JavaClass> thrown = type.getCodeUnits().stream()
                .filter(code -> isVisible(code.getModifiers()))
                .flatMap(code -> code.getExceptionTypes().stream());
        return Stream.of(above, members, thrown).flatMap(types -> types);
    }

    private static boolean mayBeShown(String shown, String by) {
        return shown.startsWith("java.")
                || isApi(shown)
                || (by.endsWith(".spark") && shown.startsWith("org.apache.spark"));
    }

    private static boolean isApi(String packageName) {
        return packageName.matches("io\\.sunfleet\\.\\w+");
    }

    private static boolean isVisible(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }
}
