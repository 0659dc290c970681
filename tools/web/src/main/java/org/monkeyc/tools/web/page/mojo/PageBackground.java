package org.monkeyc.tools.web.page.mojo;

import org.monkeyc.lib.platform.Background;
import org.monkeyc.tools.web.page.Replaces;

/** Does the work at once. The files are there already, and decoded. */
@Replaces(Background.class)
final class PageBackground {
    PageBackground(Runnable task) {
        task.run();
    }

    boolean isDone() {
        return true;
    }
}
