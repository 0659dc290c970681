package org.monkeyc.tools.web.page.mojo;

import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.storage.SavedState;
import org.monkeyc.tools.web.page.Replaces;

/** Keeps a game's state in the browser, under the name that its folder has on the desktop. */
@Replaces(SavedState.class)
final class PageState {
    private PageState() {}

    static String load() {
        return Browser.loadState(Settings.gameFolder());
    }

    static void save(String state) {
        Browser.saveState(Settings.gameFolder(), state);
    }
}
