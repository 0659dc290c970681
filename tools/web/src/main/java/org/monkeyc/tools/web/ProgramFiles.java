package org.monkeyc.tools.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.Installation;
import org.teavm.parsing.resource.Resource;
import org.teavm.parsing.resource.ResourceProvider;

/** All that TeaVM may read: the classes of the program's jar, and its own library. */
final class ProgramFiles implements ResourceProvider {
    private static final String CLASS = ".class";

    private final Map<String, byte[]> generated;
    private final ClassPath classPath;
    private final ResourceProvider tool = new LibraryFiles();

    ProgramFiles(Map<String, byte[]> generated, ClassPath classPath) {
        this.generated = generated;
        this.classPath = classPath;
    }

    @Override
    public Iterator<Resource> getResources(String name) {
        if (!name.endsWith(CLASS)) {
            return tool.getResources(name);
        }
        String className = name.substring(0, name.length() - CLASS.length());
        byte[] bytes =
                ScriptedClasses.ALL.containsKey(className) ? ScriptedClasses.read(className) : classFile(className);
        return bytes == null
                ? tool.getResources(name)
                : List.<Resource>of(new Held(bytes)).iterator();
    }

    @Override
    public void close() {
        // The driver closes the class path.
    }

    private byte @Nullable [] classFile(String name) {
        byte[] made = generated.getOrDefault(name, classPath.compiledClasses().get(name));
        if (made != null || name.startsWith(Installation.LWJGL)) {
            return made;
        }
        try {
            ClassPathEntry container = classPath.locateClass(name);
            return container == null ? null : ClassPath.readClass(container, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Held(byte[] bytes) implements Resource {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public @Nullable Date getModificationDate() {
            return null;
        }
    }
}
