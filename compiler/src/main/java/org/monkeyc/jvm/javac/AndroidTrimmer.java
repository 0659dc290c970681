package org.monkeyc.jvm.javac;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.javac.JavaOutline.Kind;
import org.monkeyc.jvm.javac.JavaOutline.Part;
import org.monkeyc.source.Span;

/**
 * Cuts out of Java files that were written for Android whatever does not compile without it. A method keeps its
 * signature if it can, so that overloads and overrides mean what they did. Other files keep their errors.
 */
final class AndroidTrimmer {
    /** A place at which javac found an error, and whether that is a name which it could not resolve. */
    record Fault(JavaSource source, Span span, boolean isUnknownName) {}

    private final Map<JavaSource, JavaOutline> outlines;
    private final AndroidCuts androidCuts;
    private final Set<JavaSource> forAndroid = new HashSet<>();

    AndroidTrimmer(Map<JavaSource, JavaOutline> outlines, AndroidCuts androidCuts) {
        this.outlines = outlines;
        this.androidCuts = androidCuts;
        outlines.keySet().stream().filter(JavaSource::isNamedForAndroid).forEach(forAndroid::add);
    }

    /** A class of an Android file gives way to one of the same name that the program brings for the desktop. */
    void cutReplacedClasses(ClassPath classPath) throws IOException {
        Set<String> forDesktop = new HashSet<>();
        outlines.forEach((source, outline) -> {
            if (!source.isNamedForAndroid()) {
                outline.parts().forEach(part -> forDesktop.add(part.owner()));
            }
        });
        for (Map.Entry<JavaSource, JavaOutline> file : outlines.entrySet()) {
            for (Part part : file.getValue().parts()) {
                if (file.getKey().isNamedForAndroid()
                        && part.kind() == Kind.CLASS
                        && (forDesktop.contains(part.owner()) || classPath.locateClass(part.owner()) != null)) {
                    file.getKey().cut(part.span(), "");
                }
            }
        }
    }

    /** Gives whether anything was cut. That may break other parts, so the files must be compiled again. */
    boolean cut(List<Fault> faults) {
        for (Fault fault : faults) {
            String name = fault.span().text();
            if (fault.isUnknownName() && (AndroidNames.covers(name) || androidCuts.isNamedIn(name))) {
                forAndroid.add(fault.source());
            }
        }
        // All parts are chosen before any is cut, or a body's second fault would seem to be in its signature.
        List<Runnable> cuts = new ArrayList<>();
        for (Fault fault : faults) {
            JavaOutline outline = outlines.get(fault.source());
            if (outline != null && forAndroid.contains(fault.source())) {
                Part part = outline.around(fault.span().start());
                int qualifier = fault.isUnknownName()
                        ? AndroidNames.packageOfSupplied(fault.span().text())
                        : 0;
                if (qualifier > 0 && part != null && part.kind() != Kind.IMPORT) {
                    Span span = fault.span();
                    cuts.add(() ->
                            fault.source().cut(new Span(span.file(), span.start(), span.start() + qualifier), ""));
                } else if (part != null) {
                    cuts.add(() -> cut(fault.source(), outline, part, fault.span()));
                }
            }
        }
        cuts.forEach(Runnable::run);
        return !cuts.isEmpty();
    }

    private void cut(JavaSource source, JavaOutline outline, Part part, Span cause) {
        if (part.kind() == Kind.BODY) {
            source.cut(part.span(), androidCuts.addBody(part.owner(), part.name(), cause));
            return;
        }
        source.cut(part.span(), "");
        if (part.kind() != Kind.IMPORT && part.kind() != Kind.INITIALISER) {
            androidCuts.add(part.owner(), part.name(), cause);
        }
        for (Part other : outline.parts()) {
            if (other.kind() == Kind.FIELD && !androidCuts.has(other.owner(), other.name()) && goesWith(other, part)) {
                cut(source, outline, other, cause);
            }
        }
    }

    /** Fields that are declared together go together, and those that an initialiser would have set go with it. */
    private static boolean goesWith(Part field, Part part) {
        if (part.kind() == Kind.INITIALISER) {
            return field.owner().equals(part.owner())
                    && Pattern.compile("\\b" + Pattern.quote(field.name()) + "\\b")
                            .matcher(part.span().text())
                            .find();
        }
        return field.span().start() == part.span().start();
    }
}
