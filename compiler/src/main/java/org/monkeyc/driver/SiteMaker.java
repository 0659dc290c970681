package org.monkeyc.driver;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.jvm.ClassFiles;
import org.monkeyc.jvm.classpath.ClassPath;

/** What the tool {@code web} does for the driver. */
public interface SiteMaker {
    /**
     * Gives the files of a site by name, or null after reporting an error.
     *
     * @param data by their names in a jar
     */
    @Nullable
    Map<String, byte[]> make(
            Job job, ClassFiles program, Map<String, byte[]> data, ClassPath classPath, Diagnostics diagnostics)
            throws IOException;
}
