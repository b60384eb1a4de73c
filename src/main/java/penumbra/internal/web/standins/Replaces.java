package penumbra.internal.web.standins;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** In a browser, the marked method is run in place of the one with the same name and types in another class. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Replaces {
    Class<?>[] value();

    /** Whether that is no static method, and the first argument is its receiver. */
    boolean onInstance() default false;

    /** Whether the class's static initializer goes too, as only the replaced method needs it. */
    boolean withInitializer() default false;
}
