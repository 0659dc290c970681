package org.monkeyc.driver;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.jvm.ClassFiles;
import org.monkeyc.jvm.classpath.ClassPath;

/** What the tool {@code web} does for the driver. */
public interface SiteMaker {
    /**
     * What a site is made of.
     *
     * @param data by their names in a jar
     * @param progress hears of each long step as it begins
     */
    record Parts(
            String title,
            ClassFiles program,
            ClassPath classPath,
            Map<String, byte[]> data,
            boolean debug,
            Consumer<String> progress) {}

    /** Gives the files of the site by name, or null after reporting an error. */
    @Nullable
    Map<String, byte[]> make(Parts parts, Diagnostics diagnostics) throws IOException;
}
