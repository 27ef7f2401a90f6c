package io.github.relaysettings.examples;

import java.util.Locale;

/** Run by {@code mvn -q -Pdemo compile}. */
public final class Demo {
    private Demo() {}

    public static void main(String[] args) {
        System.out.println(PublishedTransformer.differential().calculate().summary(Locale.ENGLISH));
        System.out.println();
        System.out.println(PublishedTransformer.overcurrent().calculate().summary(Locale.ENGLISH));
    }
}
