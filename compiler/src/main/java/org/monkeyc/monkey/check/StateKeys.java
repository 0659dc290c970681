package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Instances;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Variable;

/**
 * Names that classes and variables keep from one build to the next. A key is words between slashes, which no file's
 * name holds. A class is its module, its name and its type arguments, as in {@code monkey.list/List/game/Ship}, and a
 * variable is its scope and its name, as in {@code game/Ship/.speed}.
 */
final class StateKeys {
    private static final String MEMBER = "/.";
    private static final String ARRAY = "[]";

    private final Environment environment;
    private final Map<String, ModuleSymbol> modules = new HashMap<>();
    private final Map<String, Type> builtIn = new HashMap<>();

    StateKeys(Environment environment) {
        this.environment = environment;
        for (ModuleSymbol module : environment.modules().all()) {
            modules.put(module.path(), module);
        }
        List<Type> types = new ArrayList<>(List.of(Primitive.values()));
        types.addAll(List.of(ClassType.OBJECT, ClassType.THROWABLE));
        for (Type type : types) {
            builtIn.put(type.toString(), type);
        }
    }

    String of(Declaration member) {
        Scope scope = member.scope();
        return (scope instanceof ClassSymbol owner
                        ? of(owner.type())
                        : scope.module().path())
                + MEMBER
                + member.name();
    }

    String of(Type type) {
        if (type instanceof ArrayType array) {
            return ARRAY + "/" + of(array.element());
        }
        if (builtIn.containsValue(type)) {
            return "/" + type;
        }
        ClassSymbol named = environment.classes().require(type);
        StringBuilder key =
                new StringBuilder(named.module().path() + "/" + named.template().name());
        for (Type argument : named.arguments()) {
            key.append('/').append(of(argument));
        }
        return key.toString();
    }

    /** Reaches the class or variable, if the program still declares it. */
    void reach(String key) {
        int split = key.lastIndexOf(MEMBER);
        Scope scope = scope(split < 0 ? key : key.substring(0, split));
        if (scope != null
                && split >= 0
                && environment.members().of(scope).get(key.substring(split + MEMBER.length()))
                        instanceof Variable variable) {
            environment.workList().add(variable);
        }
    }

    private @Nullable Scope scope(String key) {
        if (modules.containsKey(key)) {
            return modules.get(key);
        }
        Type type = type(List.of(key.split("/", -1)).iterator());
        return type == null ? null : environment.classes().of(type);
    }

    private @Nullable Type type(Iterator<String> words) {
        String first = words.hasNext() ? words.next() : "";
        if (first.equals(ARRAY)) {
            Type element = type(words);
            return element == null ? null : new ArrayType(element);
        }
        String name = words.hasNext() ? words.next() : "";
        if (first.isEmpty()) {
            return builtIn.get(name);
        }
        ModuleSymbol module = modules.get(first);
        if (module == null || !(environment.members().of(module).get(name) instanceof ClassTemplate template)) {
            return null;
        }
        List<Type> arguments = new ArrayList<>();
        while (arguments.size() < template.tree().parameters().size()) {
            Type argument = type(words);
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        return Instances.of(new Site(environment, module, null), template, arguments, template.span());
    }
}
