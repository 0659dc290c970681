package org.monkeyc.lib.reload;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One build of a game's Monkey code, and where in it the state is. A <i>key</i> names the same class or variable in
 * every build, and a <i>title</i> names it to the user. Classes go by their binary names.
 *
 * @param variables in the order in which new ones are to be initialised
 */
public record Build(String mainClass, Map<String, byte[]> classFiles, List<Type> types, List<Variable> variables) {
    /** Where a jar or a message has the build. */
    public static final String RESOURCE = "org/monkeyc/reload/build";

    /** Changes whenever the program's Java code or libraries do. */
    public static final String JAVA_RESOURCE = "org/monkeyc/reload/java";

    /** A class or an interface. */
    public record Type(String key, String title, String className) {}

    /** A Global or a Field. Its initialiser is a static method that gives its first value; both names may be empty. */
    public record Variable(
            boolean isGlobal,
            String key,
            String title,
            String className,
            String field,
            String initialiserClass,
            String initialiser) {}

    public Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        for (Type type : types) {
            keys.add(type.key());
        }
        for (Variable variable : variables) {
            keys.add(variable.key());
        }
        return keys;
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeUTF(mainClass);
            Mailbox.writeFiles(classFiles, out);
            out.writeInt(types.size());
            for (Type type : types) {
                write(out, type.key(), type.title(), type.className());
            }
            out.writeInt(variables.size());
            for (Variable variable : variables) {
                out.writeBoolean(variable.isGlobal());
                write(out, variable.key(), variable.title(), variable.className(), variable.field());
                write(out, variable.initialiserClass(), variable.initialiser());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static Build of(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        Build build = new Build(in.readUTF(), Mailbox.readFiles(in), new ArrayList<>(), new ArrayList<>());
        for (int left = in.readInt(); left > 0; left--) {
            build.types.add(new Type(in.readUTF(), in.readUTF(), in.readUTF()));
        }
        for (int left = in.readInt(); left > 0; left--) {
            build.variables.add(new Variable(
                    in.readBoolean(),
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF()));
        }
        return build;
    }

    private static void write(DataOutputStream out, String... texts) throws IOException {
        for (String text : texts) {
            out.writeUTF(text);
        }
    }
}
