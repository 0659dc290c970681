package org.monkeyc.tools.web.page;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a stand-in: what a page has in place of some code of the runtime, the modules or Java's library.
 *
 * <p>A class takes the other's name, so to a page the two are one type. A static method becomes the body of the other
 * class's method of the same name and parameters, or is added to that class. For an instance method, it takes the
 * receiver first.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Replaces {
    Class<?> value() default void.class;

    /** The binary name, for a class that is not public. */
    String name() default "";
}
