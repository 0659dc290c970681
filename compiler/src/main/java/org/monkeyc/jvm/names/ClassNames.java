package org.monkeyc.jvm.names;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.fit.ClassFilePlan;
import org.monkeyc.jvm.link.Linkage;

/**
 * The names and descriptors of types. Generated classes keep their source names as far as those are portable file
 * names, distinct without regard to letter case.
 */
public final class ClassNames {
    public static final String OBJECT = "java/lang/Object";
    public static final String STRING = "java/lang/String";

    /** Leaves room in the 255 bytes of a file name. */
    private static final int LONGEST_NAME = 100;

    /** Windows opens a device for a file of one of these names, or of one of the last two and a digit. */
    private static final List<String> DEVICES = List.of("con", "prn", "aux", "nul", "com", "lpt");

    private final Linkage linkage;
    private final String prefix;
    private final Map<String, Integer> uses = new HashMap<>();
    private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
    private final IdentityHashMap<Type, String> descriptors = new IdentityHashMap<>();
    private final String mainClass;

    public ClassNames(List<ClassFilePlan> units, Linkage linkage) {
        this.linkage = linkage;
        this.prefix = packageFor(linkage);
        this.mainClass = unique("Main");
        for (ClassFilePlan unit : units) {
            String exported = linkage.exportedName(unit.type());
            if (exported != null) {
                uses.put(exported.toLowerCase(Locale.ROOT), 1);
            }
        }
        for (ClassFilePlan unit : units) {
            String exported = unit.isCompanion() ? null : linkage.exportedName(unit.type());
            // A module is often named after its class, which has the better claim to the plain name.
            String suffix = unit.type().kind() == ClassType.Kind.MODULE ? "_module" : "";
            String name =
                    exported != null ? exported : unique(portable(unit.type().name() + suffix));
            names.put(unit, name);
            if (!unit.isCompanion()) {
                names.put(unit.type(), name);
                descriptors.put(unit.type(), "L" + name + ";");
            }
        }
    }

    public String mainClass() {
        return mainClass;
    }

    public String of(ClassFilePlan unit) {
        return Objects.requireNonNull(names.get(unit));
    }

    /** The internal name of a class, string or array type. */
    public String of(Type type) {
        if (type instanceof ClassType named) {
            String name = names.get(named);
            return name != null ? name : linkage.classOf(named).name();
        }
        return type == Primitive.STRING ? STRING : descriptor(type);
    }

    public String descriptor(Type type) {
        if (type instanceof Primitive primitive) {
            return switch (primitive) {
                case VOID -> "V";
                case BOOL -> "Z";
                case INT32 -> "I";
                case INT64 -> "J";
                case FLOAT32 -> "F";
                case FLOAT64 -> "D";
                case STRING -> "Ljava/lang/String;";
            };
        }
        if (type instanceof ArrayType array) {
            return "[".concat(descriptor(array.element()));
        }
        String known = descriptors.get(type);
        return known != null ? known : "L" + of(type) + ";";
    }

    public String descriptor(Function function) {
        StringBuilder text = new StringBuilder("(");
        for (Type parameter : function.parameters()) {
            text.append(descriptor(parameter));
        }
        return text.append(')').append(descriptor(function.result())).toString();
    }

    /** Two libraries may share a class path, so each keeps its hidden classes in a package of its own. */
    private static String packageFor(Linkage linkage) {
        String library = linkage.libraryPackage();
        return library == null ? "monkey/" : library + "/internal/";
    }

    private String unique(String simpleName) {
        String name = prefix + simpleName;
        String key = name.toLowerCase(Locale.ROOT);
        int use = uses.getOrDefault(key, 0) + 1;
        uses.put(key, use);
        return use == 1 ? name : name + "$" + use;
    }

    private static String portable(String sourceName) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < sourceName.length() && name.length() < LONGEST_NAME; i++) {
            char c = sourceName.charAt(i);
            if (c < 0x80 && Character.isLetterOrDigit(c)) {
                name.append(c);
            } else if (c != '>' && c != ']') {
                name.append('_');
            }
        }
        boolean isNumbered = name.length() == 4 && Character.isDigit(name.charAt(3));
        boolean isDevice = (name.length() == 3 || isNumbered)
                && DEVICES.contains(name.substring(0, 3).toLowerCase(Locale.ROOT));
        return name.length() == 0 || isDevice ? name + "_" : name.toString();
    }
}
