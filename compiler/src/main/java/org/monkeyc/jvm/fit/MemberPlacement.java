package org.monkeyc.jvm.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.link.Linkage;
import org.monkeyc.source.SourceFile;

/**
 * Spreads a class over as many class files as its constants and line numbers need. Static members simply move to
 * companions. A method that does not fit leaves a stub that calls its code there.
 */
final class MemberPlacement {
    /** A name and a descriptor, and for an array also a reference from the class initialiser. */
    private static final int STATIC_FIELD_ENTRIES = 8;

    /** A stub shares its name with the function that it calls, and seldom brings new descriptors. */
    private static final int STUB_ENTRIES = 3;

    private final Linkage linkage;
    private final Bin own = new Bin();
    private final List<Bin> companions = new ArrayList<>();

    private MemberPlacement(Linkage linkage) {
        this.linkage = linkage;
    }

    /** Adds the units of a class whose code takes about {@code codeSize} bytes. */
    static void place(ClassDef definition, int codeSize, Linkage linkage, List<ClassFilePlan> units) {
        ClassType type = definition.type();
        if (surelyFits(definition, codeSize)) {
            units.add(new ClassFilePlan(type, false, definition.fields(), definition.functions(), 0));
            return;
        }
        MemberPlacement placement = new MemberPlacement(linkage);
        placement.placeMembers(definition);
        units.add(placement.own.toUnit(type, false));
        for (Bin companion : placement.companions) {
            units.add(companion.toUnit(type, true));
        }
    }

    private static boolean surelyFits(ClassDef definition, int codeSize) {
        long entries = 3L * codeSize
                + (long) STATIC_FIELD_ENTRIES * definition.fields().size();
        for (FunctionDef function : definition.functions()) {
            entries += 2 + 3L * function.parameters().size();
        }
        SourceFile file = definition.type().span().file();
        return entries <= Limits.POOL_ENTRIES
                && file.lineOf(file.text().length()) <= Limits.LINES
                && !(definition.type().isInterface() && !definition.fields().isEmpty());
    }

    private void placeMembers(ClassDef definition) {
        List<Field> globals = new ArrayList<>();
        for (Field field : definition.fields()) {
            if (field.isStatic() && linkage.exportedName(field) == null) {
                globals.add(field);
            } else {
                own.add(field, 2);
            }
        }
        List<FunctionDef> movable = new ArrayList<>();
        List<ClassFileNeeds> demands = new ArrayList<>();
        for (FunctionDef function : definition.functions()) {
            ClassFileNeeds demand = new ClassFileNeeds(function, linkage);
            if (demand.isPinned()) {
                own.add(function, demand);
            } else {
                movable.add(function);
                demands.add(demand);
                own.entries += needsStub(function.function()) ? STUB_ENTRIES : 0;
            }
        }
        // Methods go first, since only they lose anything by moving.
        for (boolean stubbed : new boolean[] {true, false}) {
            for (int i = 0; i < movable.size(); i++) {
                if (needsStub(movable.get(i).function()) == stubbed) {
                    place(movable.get(i), demands.get(i));
                }
            }
        }
        for (Field global : globals) {
            // The fields of an interface are final.
            boolean stays = !definition.type().isInterface() && own.hasRoom(STATIC_FIELD_ENTRIES);
            Bin last = lastCompanion();
            Bin bin = stays ? own : last != null && last.hasRoom(STATIC_FIELD_ENTRIES) ? last : newCompanion();
            bin.add(global, STATIC_FIELD_ENTRIES);
        }
    }

    private boolean needsStub(Function function) {
        return function.kind() == Function.Kind.METHOD || linkage.exportedName(function) != null;
    }

    private void place(FunctionDef function, ClassFileNeeds demands) {
        if (own.takes(demands)) {
            own.add(function, demands);
            return;
        }
        Bin last = lastCompanion();
        Bin companion = last != null && last.takes(demands) ? last : newCompanion();
        companion.add(needsStub(function.function()) ? leaveStub(function) : function, demands);
    }

    /** Gives the code as a static function, which the stub calls. */
    private FunctionDef leaveStub(FunctionDef definition) {
        Function function = definition.function();
        List<Type> types = new ArrayList<>();
        List<Local> parameters = new ArrayList<>();
        List<Expr> arguments = new ArrayList<>();
        for (Local original : definition.parameters()) {
            Local parameter = Local.temporary(original.type());
            types.add(parameter.type());
            parameters.add(parameter);
            arguments.add(new Expr.GetLocal(parameter));
        }
        Function moved = new Function(
                Function.Kind.STATIC,
                function.owner(),
                function.name(),
                types,
                function.result(),
                function.span(),
                null);
        Expr call = new Expr.Call(moved, arguments, 0);
        Stmt body = function.result() == Primitive.VOID ? new Stmt.Evaluate(call, 0) : new Stmt.Return(call, 0);
        own.functions.add(new FunctionDef(function, parameters, Stmt.Block.of(body)));
        return new FunctionDef(moved, definition.parameters(), definition.body());
    }

    private @Nullable Bin lastCompanion() {
        return companions.isEmpty() ? null : companions.get(companions.size() - 1);
    }

    private Bin newCompanion() {
        Bin companion = new Bin();
        companions.add(companion);
        return companion;
    }

    /** A class file that is being filled. */
    private static final class Bin {
        private final List<Field> fields = new ArrayList<>();
        private final List<FunctionDef> functions = new ArrayList<>();
        private final Set<Object> pool = new HashSet<>();
        private int entries;
        private int firstLine = Integer.MAX_VALUE;
        private int lastLine;

        boolean hasRoom(int more) {
            return entries + more <= Limits.POOL_ENTRIES;
        }

        boolean takes(ClassFileNeeds demands) {
            int lines = Math.max(lastLine, demands.lastLine()) - Math.min(firstLine, demands.firstLine());
            return lines < Limits.LINES && hasRoom(newEntries(demands));
        }

        void add(Field field, int fieldEntries) {
            fields.add(field);
            entries += fieldEntries;
        }

        void add(FunctionDef function, ClassFileNeeds demands) {
            functions.add(function);
            entries += newEntries(demands);
            pool.addAll(demands.entries().keySet());
            firstLine = Math.min(firstLine, demands.firstLine());
            lastLine = Math.max(lastLine, demands.lastLine());
        }

        ClassFilePlan toUnit(ClassType type, boolean isCompanion) {
            return new ClassFilePlan(
                    type, isCompanion, fields, functions, lastLine <= Limits.LINES ? 0 : firstLine - 1);
        }

        private int newEntries(ClassFileNeeds demands) {
            int count = 0;
            for (Map.Entry<Object, Integer> entry : demands.entries().entrySet()) {
                count += pool.contains(entry.getKey()) ? 0 : entry.getValue();
            }
            return count;
        }
    }
}
