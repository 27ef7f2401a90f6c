package io.github.relaysettings.equipment;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.immutables.value.Value;

/**
 * Hides the generated classes. Immutables' own validation is off, so that each type's check can report missing values
 * together with wrong ones; inside that check a required value may still be null.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.SOURCE)
@Value.Style(
        visibility = Value.Style.ImplementationVisibility.PACKAGE,
        overshadowImplementation = true,
        jdkOnly = true,
        validationMethod = Value.Style.ValidationMethod.NONE,
        allowedClasspathAnnotations = SuppressWarnings.class,
        defaults = @Value.Immutable(copy = false))
@interface EquipmentStyle {}
