package org.monkeyc.pack.game;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.GameMessage;
import org.monkeyc.lib.sound.SoundFiles;

/** The sound files that a game will not be able to decode: one warning for those with a twin, and one for the rest. */
final class UnplayableSounds {
    private final Set<String> unplayable = new TreeSet<>();
    private final Set<String> playable = new HashSet<>();

    static boolean isSound(String name) {
        return SoundFiles.candidates(name).length > 1;
    }

    void notePacked(String name, byte[] content) {
        if (isSound(name) && !noteIfUnplayable(name, content)) {
            playable.add(name.toLowerCase(Locale.ROOT));
        }
    }

    boolean noteIfUnplayable(String name, byte[] content) {
        if (SoundFiles.isPlayable(content)) {
            return false;
        }
        unplayable.add(name);
        return true;
    }

    void report(Diagnostics diagnostics) {
        List<String> replaced = new ArrayList<>();
        List<String> silent = new ArrayList<>();
        for (String name : unplayable) {
            List<String> twins = new ArrayList<>(List.of(SoundFiles.candidates(name.toLowerCase(Locale.ROOT))));
            twins.retainAll(playable);
            (twins.isEmpty() ? silent : replaced).add(name);
        }
        if (!replaced.isEmpty()) {
            diagnostics.report(Diagnostic.warning(null, GameMessage.SOUND_REPLACED, PathNames.some(replaced)));
        }
        if (!silent.isEmpty()) {
            diagnostics.report(Diagnostic.warning(null, GameMessage.SOUND_UNPLAYABLE, PathNames.some(silent))
                    .withNote(null, GameMessage.ADD_A_TWIN));
        }
    }
}
