package org.monkeyc.jvm.javac;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** The parts of a Java file that can be left out one by one. */
final class JavaOutline {
    enum Kind {
        IMPORT,
        CLASS,
        FIELD,
        INITIALISER,
        METHOD,
        BODY
    }

    /**
     * @param owner the internal name of the class that has the part, or that is the part
     * @param name of a field, or of a method or its body; else empty
     */
    record Part(Kind kind, String owner, String name, Span span) {}

    /** Each part comes before those inside it. */
    private final List<Part> parts = new ArrayList<>();

    private final JavaSource source;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;

    JavaOutline(JavaSource source, CompilationUnitTree unit, SourcePositions positions) {
        this.source = source;
        this.unit = unit;
        this.positions = positions;
        source.imports().forEach(line -> parts.add(new Part(Kind.IMPORT, "", "", line)));
        String folder = unit.getPackageName() == null
                ? ""
                : unit.getPackageName().toString().replace('.', '/') + "/";
        for (Tree declaration : unit.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                addClass(folder + type.getSimpleName(), type);
            }
        }
    }

    List<Part> parts() {
        return parts;
    }

    /** The smallest part around a position that is still there. */
    @Nullable
    Part around(int position) {
        Part found = null;
        for (Part part : parts) {
            if (part.span().start() <= position && position < part.span().end() && !source.isCut(part.span())) {
                found = part;
            }
        }
        return found;
    }

    private void addClass(String name, ClassTree type) {
        add(Kind.CLASS, name, "", type);
        for (Tree member : type.getMembers()) {
            if (member instanceof ClassTree nested) {
                addClass(name + "$" + nested.getSimpleName(), nested);
            } else if (member instanceof MethodTree method) {
                add(Kind.METHOD, name, method.getName().toString(), method);
                if (method.getBody() != null) {
                    add(Kind.BODY, name, method.getName().toString(), method.getBody());
                }
            } else if (member instanceof BlockTree block) {
                add(Kind.INITIALISER, name, "", block);
            } else if (member instanceof VariableTree field && type.getKind() != Tree.Kind.ENUM) {
                // An enum that lacked a constant would number the others wrongly, so it stays or goes whole.
                add(Kind.FIELD, name, field.getName().toString(), field);
            }
        }
    }

    private void add(Kind kind, String owner, String name, Tree tree) {
        Span span = source.span(positions.getStartPosition(unit, tree), positions.getEndPosition(unit, tree));
        parts.add(new Part(kind, owner, name, span));
    }
}
