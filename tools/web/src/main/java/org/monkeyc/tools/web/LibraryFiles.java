package org.monkeyc.tools.web;

import java.util.Collections;
import java.util.Iterator;
import org.monkeyc.jvm.classpath.Installation;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.parsing.resource.Resource;

/** TeaVM's library and this tool's own files. The JDK and LWJGL are hidden, so that no site holds their code. */
final class LibraryFiles extends ClasspathResourceProvider {
    LibraryFiles() {
        super(LibraryFiles.class.getClassLoader());
    }

    @Override
    public Iterator<Resource> getResources(String name) {
        boolean isHidden = name.endsWith(".class")
                && (name.startsWith(Installation.LWJGL)
                        || ClassLoader.getPlatformClassLoader().getResource(name) != null);
        return isHidden ? Collections.emptyIterator() : super.getResources(name);
    }
}
