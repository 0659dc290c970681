package org.monkeyc.tools.web;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.driver.SiteMaker;

/** Makes the files of a site. */
public final class Entry implements SiteMaker {
    @Override
    public @Nullable Map<String, byte[]> make(Parts parts, Diagnostics diagnostics) throws IOException {
        Translation.Product code = new Translation(parts).run(diagnostics);
        return code == null ? null : new Site(parts.title(), code, parts.data()).files();
    }
}
