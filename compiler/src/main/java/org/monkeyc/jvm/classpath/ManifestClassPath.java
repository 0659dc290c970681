package org.monkeyc.jvm.classpath;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Finds the jars that a library's manifest names in its {@code Class-Path}. */
final class ManifestClassPath {
    private ManifestClassPath() {}

    /**
     * As the JVM does, it passes over what is not there. It also passes over folders: many manifests name {@code .},
     * and all that lies beside the jar would be packed.
     */
    static List<File> of(JarArchive library) throws IOException {
        List<File> jars = new ArrayList<>();
        String urls = library.manifestAttribute("Class-Path");
        if (urls == null) {
            return jars;
        }
        URI base = library.file().getCanonicalFile().toURI();
        for (StringTokenizer each = new StringTokenizer(urls); each.hasMoreTokens(); ) {
            try {
                File jar = new File(base.resolve(each.nextToken()));
                if (jar.isFile()) {
                    jars.add(jar);
                }
            } catch (IllegalArgumentException expected) {
                // It is not the URL of a local file.
            }
        }
        return jars;
    }
}
