package org.monkeyc.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.State;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.code.ProgramFacts;
import org.monkeyc.lib.reload.Build;

/** Tells a game that reloads under which names the JVM has its state. */
final class StateNames {
    private StateNames() {}

    static Build describe(State state, Map<String, byte[]> files, ProgramFacts facts) {
        Map<String, byte[]> classFiles = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            classFiles.put(binary(file.getKey()), file.getValue());
        }
        List<Build.Type> types = new ArrayList<>();
        for (State.KeyedClass keyed : state.classes()) {
            types.add(new Build.Type(
                    keyed.key(), keyed.type().name(), binary(facts.classes().of(keyed.type()))));
        }
        List<Build.Variable> variables = new ArrayList<>();
        for (State.KeyedVariable keyed : state.variables()) {
            Field field = keyed.field();
            Function initialiser = keyed.initialiser();
            JavaMember place = facts.members().of(field);
            JavaMember method = initialiser == null ? null : facts.members().of(initialiser);
            variables.add(new Build.Variable(
                    field.isStatic(),
                    keyed.key(),
                    field.owner().kind() == ClassType.Kind.MODULE ? field.name() : field.toString(),
                    binary(place.owner()),
                    place.name(),
                    method == null ? "" : binary(method.owner()),
                    method == null ? "" : method.name()));
        }
        return new Build(binary(facts.classes().mainClass()), classFiles, types, variables);
    }

    private static String binary(String internalName) {
        return internalName.replace('/', '.');
    }
}
