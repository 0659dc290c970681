package org.monkeyc.tools.web.page;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a static native method the body of a member that Java's rules of access hide: the named class's static method
 * of the same name. If it takes an object of that class first, it reads the field of that name, or sets it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Reaches {
    /** The binary name of the class. */
    String value();
}
