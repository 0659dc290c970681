package org.monkeyc.jvm.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.jvm.names.ClassNames;
import org.objectweb.asm.Opcodes;

/** Writes a switch. One on strings jumps by hash code, and then compares. */
final class SwitchCode {
    private SwitchCode() {}

    static void write(MethodWriter body, Stmt.Switch choice) {
        Instructions code = body.code;
        JumpTarget otherwise = new JumpTarget();
        JumpTarget end = new JumpTarget();
        List<JumpTarget> targets = new ArrayList<>();
        Map<Object, JumpTarget> byKey = new LinkedHashMap<>();
        for (Stmt.Case branch : choice.cases()) {
            JumpTarget target = new JumpTarget();
            targets.add(target);
            for (Expr.Constant key : branch.keys()) {
                byKey.put(key.value(), target);
            }
        }
        if (choice.subject().type() == Primitive.STRING) {
            selectString(body, choice.subject(), byKey, otherwise);
        } else {
            SortedMap<Integer, JumpTarget> sorted = new TreeMap<>();
            for (Map.Entry<Object, JumpTarget> entry : byKey.entrySet()) {
                sorted.put((Integer) entry.getKey(), entry.getValue());
            }
            select(body, choice.subject(), sorted, otherwise);
        }
        for (int i = 0; i < targets.size(); i++) {
            code.place(targets.get(i));
            body.statements.block(choice.cases().get(i).body());
            if (i < targets.size() - 1 || !choice.otherwise().statements().isEmpty()) {
                code.jump(Opcodes.GOTO, end);
            }
        }
        code.place(otherwise);
        body.statements.block(choice.otherwise());
        code.place(end);
    }

    private static void select(
            MethodWriter body, Expr subject, SortedMap<Integer, JumpTarget> targets, JumpTarget otherwise) {
        // Inlined code may have a switch in the middle of an expression.
        int height = body.frames.height();
        body.values.push(subject);
        if (subject.type() == Primitive.STRING) {
            body.code.invoke(Opcodes.INVOKEVIRTUAL, ClassNames.STRING, "hashCode", "()I");
        }
        body.code.select(targets, otherwise);
        body.frames.cut(height);
    }

    private static void selectString(
            MethodWriter body, Expr subject, Map<Object, JumpTarget> byKey, JumpTarget otherwise) {
        int scope = body.frames.openScope();
        Expr text = subject;
        if (!(subject instanceof Expr.GetLocal)) {
            Local copy = Local.temporary(Primitive.STRING);
            body.statements.writeAll(List.of(new Stmt.Declare(copy, subject, 0)));
            text = new Expr.GetLocal(copy);
        }
        SortedMap<Integer, JumpTarget> buckets = new TreeMap<>();
        Map<JumpTarget, List<String>> keysOfBucket = new LinkedHashMap<>();
        for (Object key : byKey.keySet()) {
            int hash = key.hashCode();
            if (!buckets.containsKey(hash)) {
                buckets.put(hash, new JumpTarget());
                keysOfBucket.put(buckets.get(hash), new ArrayList<>());
            }
            Objects.requireNonNull(keysOfBucket.get(buckets.get(hash))).add((String) key);
        }
        select(body, text, buckets, otherwise);
        for (Map.Entry<JumpTarget, List<String>> bucket : keysOfBucket.entrySet()) {
            body.code.place(bucket.getKey());
            for (String key : bucket.getValue()) {
                Expr matches = Expr.Binary.of(BinaryOp.EQUAL, text, Expr.Constant.of(key), 0);
                body.conditions.jumpIf(matches, true, Objects.requireNonNull(byKey.get(key)));
            }
            body.code.jump(Opcodes.GOTO, otherwise);
        }
        body.frames.closeScope(scope);
    }
}
