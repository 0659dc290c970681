package org.monkeyc.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.PackMessage;
import org.monkeyc.diag.catalogue.WebMessage;
import org.monkeyc.jvm.ClassFiles;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.ship.SiteFolder;
import org.monkeyc.source.FileFailures;
import org.monkeyc.tools.Tools;

/** The last step for a site, in place of packing a jar. */
record SiteStep(Job job, Diagnostics diagnostics, StepTimer steps) {
    void write(ClassFiles program, Map<String, byte[]> data, ClassPath classPath) throws BadRequestException {
        if (program.mainClass() == null) {
            throw BadRequestException.after(Diagnostic.error(null, WebMessage.LIBRARY_AS_SITE), diagnostics);
        }
        Path folder = Objects.requireNonNull(job.destination());
        Consumer<String> progress = Objects.requireNonNull(job.page()).progress();
        try {
            steps.begin("translate");
            SiteFolder.requireWritable(folder);
            Map<String, byte[]> files =
                    Tools.load("web", SiteMaker.class, progress).make(job, program, data, classPath, diagnostics);
            if (files != null) {
                steps.begin("write");
                SiteFolder.write(folder, files);
            }
        } catch (IOException e) {
            diagnostics.report(Diagnostic.error(null, PackMessage.CANNOT_WRITE, folder, FileFailures.reason(e)));
        }
    }
}
