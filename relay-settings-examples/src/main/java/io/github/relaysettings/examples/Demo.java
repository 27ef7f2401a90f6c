package io.github.relaysettings.examples;

import io.github.relaysettings.export.Report;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.study.StudySettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Run by {@code mvn -q -Pdemo compile}: the published substation, a network study, and their reports. */
public final class Demo {
    private static final Locale RUSSIAN = Locale.forLanguageTag("ru");

    private Demo() {}

    /** The one argument is the folder for the reports. */
    public static void main(String[] args) throws IOException {
        List<Settings> substation = PublishedSubstation.calculate();
        StudySettings study = TownNetwork.study().calculate();

        print(
                "The published 35/6 kV transformer",
                PublishedTransformer.differential().calculate().summary(Locale.ENGLISH) + "\n\n"
                        + PublishedTransformer.overcurrent().calculate().summary(Locale.ENGLISH));
        print("A 110/10/0.4 kV network, set in one call", study);
        print("The whole published substation, from the loads up", Overview.of(substation));

        Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "reports"))
                .toAbsolutePath();
        write(folder, "substation", "The 35/6 kV substation", "Подстанция 35/6 кВ", substation);
        write(folder, "network", "The 110/10/0.4 kV network", "Сеть 110/10/0,4 кВ", List.of(study.faults(), study));
        System.out.println("Reports in HTML, DOCX, XLSX and JSON, English and Russian: " + folder);
    }

    private static void print(String heading, Object body) {
        System.out.println("== " + heading + " ==\n\n" + body + "\n");
    }

    private static void write(
            Path folder, String name, String englishTitle, String russianTitle, List<Settings> results)
            throws IOException {
        for (Locale locale : List.of(Locale.ENGLISH, RUSSIAN)) {
            Report report = Report.builder()
                    .title(locale.equals(RUSSIAN) ? russianTitle : englishTitle)
                    .locale(locale)
                    .addAll(results)
                    .build();
            for (String extension : List.of("html", "docx", "xlsx", "json")) {
                report.write(folder.resolve(name + "-" + locale.getLanguage() + "." + extension));
            }
        }
    }
}
