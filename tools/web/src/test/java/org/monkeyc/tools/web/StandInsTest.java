package org.monkeyc.tools.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.monkeyc.tools.web.page.Replaces;

/** Only a translation would otherwise notice that an original has changed, and then only if it reached the change. */
class StandInsTest {
    /** What only the JVM's side of monkeyc calls, or a page must refuse. */
    private static final Set<String> NOT_NEEDED = Set.of(
            "Launcher.runInProcess",
            "Launcher.findCodeIn",
            "Launcher.run",
            "Launcher.uncaughtException",
            "Out.redirect",
            "Out.followSystemOut",
            "Thrown.fillInStackTrace",
            "Locations.resolve",
            "OpenFile.flush",
            "Images.icon",
            "Worker.forThread");

    private final Map<Class<?>, Class<?>> originals = new HashMap<>();
    private final List<Method> methods = new ArrayList<>();

    StandInsTest() throws IOException, ClassNotFoundException {
        for (String name : ToolFiles.pageClasses()) {
            Class<?> type = load(name);
            if (type.isAnnotationPresent(Replaces.class)) {
                originals.put(type, targetOf(type.getAnnotation(Replaces.class)));
            }
            Stream.of(type.getDeclaredMethods())
                    .filter(method -> method.isAnnotationPresent(Replaces.class))
                    .forEach(methods::add);
        }
    }

    @Test
    void eachClassHasTheMethodsOfItsOriginal() {
        List<String> missing = new ArrayList<>();
        originals.forEach((standIn, original) -> {
            List<String> offered = Stream.of(standIn.getDeclaredMethods())
                    .map(method -> signature(method, 0) + isStatic(method))
                    .toList();
            Stream.of(original.getDeclaredMethods())
                    .filter(method ->
                            Modifier.isPublic(method.getModifiers()) || Modifier.isProtected(method.getModifiers()))
                    .filter(method -> !offered.contains(signature(method, 0) + isStatic(method)))
                    .forEach(method -> missing.add(original.getSimpleName() + "." + method.getName()));
        });
        assertThat(originals).isNotEmpty();
        assertThat(missing).containsExactlyInAnyOrderElementsOf(NOT_NEEDED);
    }

    @Test
    void eachMethodHasAnOriginal() throws ClassNotFoundException {
        assertThat(methods).isNotEmpty();
        for (Method standIn : methods) {
            Class<?> target = targetOf(standIn.getAnnotation(Replaces.class));
            boolean matches = Stream.of(target.getDeclaredMethods())
                    .anyMatch(method -> signature(method, 0).equals(signature(standIn, isStatic(method) ? 0 : 1)));
            assertThat(isStatic(standIn) && (matches || isTeaVmsOwn(target, standIn)))
                    .as("%s", standIn)
                    .isTrue();
        }
    }

    private static boolean isTeaVmsOwn(Class<?> target, Method standIn) throws ClassNotFoundException {
        return target.getName().startsWith("java.")
                && Stream.of(load(inTeaVm(target.getName())).getDeclaredMethods())
                        .anyMatch(method -> Modifier.isPrivate(method.getModifiers())
                                && method.getName().equals(standIn.getName()));
    }

    private String signature(Method method, int skipped) {
        return method.getName()
                + Stream.concat(Stream.of(method.getParameterTypes()).skip(skipped), Stream.of(method.getReturnType()))
                        .map(type -> originals.getOrDefault(type, type).getName())
                        .toList();
    }

    private static boolean isStatic(Method method) {
        return Modifier.isStatic(method.getModifiers());
    }

    private static Class<?> targetOf(Replaces mark) throws ClassNotFoundException {
        return mark.name().isEmpty()
                ? mark.value()
                : load(mark.name().startsWith("java.") ? inTeaVm(mark.name()) : mark.name());
    }

    private static String inTeaVm(String name) {
        return "org.teavm.classlib." + name.replaceFirst("\\.(?=[A-Z])", ".T");
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, StandInsTest.class.getClassLoader());
    }
}
