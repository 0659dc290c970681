package org.monkeyc.tools.web;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.driver.Job;
import org.monkeyc.driver.SiteMaker;
import org.monkeyc.jvm.ClassFiles;
import org.monkeyc.jvm.classpath.ClassPath;

/** Makes the files of a site. */
public final class Entry implements SiteMaker {
    @Override
    public @Nullable Map<String, byte[]> make(
            Job job, ClassFiles program, Map<String, byte[]> data, ClassPath classPath, Diagnostics diagnostics)
            throws IOException {
        Job.Page page = Objects.requireNonNull(job.page());
        page.progress().accept("translating to WebAssembly");
        Translation.Product code =
                new Translation(program, classPath, job.sources().debug()).run(diagnostics);
        return code == null ? null : new Site(page.title(), code, data).files();
    }
}
