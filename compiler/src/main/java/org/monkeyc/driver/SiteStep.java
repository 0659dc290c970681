package org.monkeyc.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.PackMessage;
import org.monkeyc.diag.catalogue.WebMessage;
import org.monkeyc.jvm.ClassFiles;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.pack.game.ResourceIndex;
import org.monkeyc.ship.SiteFolder;
import org.monkeyc.source.FileFailures;
import org.monkeyc.tools.Tools;

/** The last step for a site, in place of packing a jar. */
record SiteStep(Job job, Diagnostics diagnostics, StepTimer steps) {
    InMemoryOutput write(ClassFiles program, Map<String, byte[]> data, Map<String, ?> config, ClassPath classPath)
            throws BadRequestException {
        if (program.mainClass() == null) {
            throw BadRequestException.after(Diagnostic.error(null, WebMessage.LIBRARY_AS_SITE), diagnostics);
        }
        Path folder = Objects.requireNonNull(job.destination());
        Job.Page page = Objects.requireNonNull(job.page());
        String title = Objects.toString(config.get("GLFW_WINDOW_TITLE"), "");
        try {
            steps.begin("translate");
            SiteFolder.requireWritable(folder);
            SiteMaker.Parts parts = new SiteMaker.Parts(
                    title.isBlank() ? page.name() : title,
                    program,
                    classPath,
                    withResources(data),
                    job.sources().debug(),
                    page.progress());
            Map<String, byte[]> files =
                    Tools.load("web", SiteMaker.class, page.progress()).make(parts, diagnostics);
            if (files != null) {
                steps.begin("write");
                SiteFolder.write(folder, files);
            }
        } catch (IOException e) {
            diagnostics.report(Diagnostic.error(null, PackMessage.CANNOT_WRITE, folder, FileFailures.reason(e)));
        }
        return new InMemoryOutput(Map.of(), Map.of(), program.sources(), program.mainClass(), "", null);
    }

    /** A jar would take the resources of a Java build from the class path. */
    private Map<String, byte[]> withResources(Map<String, byte[]> data) throws IOException {
        Map<String, byte[]> all = new TreeMap<>(data);
        for (Path folder : job.packing().resourceFolders()) {
            for (Map.Entry<String, Path> file :
                    ResourceIndex.filesIn(folder, diagnostics).entrySet()) {
                all.putIfAbsent(file.getKey(), Files.readAllBytes(file.getValue()));
            }
        }
        return all;
    }
}
