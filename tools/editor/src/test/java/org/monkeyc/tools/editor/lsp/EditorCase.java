package org.monkeyc.tools.editor.lsp;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder, and an editor that is open on it. */
abstract class EditorCase {
    static final String SHIP = """
            ' Anything that moves.
            Interface Mover
            \tMethod Move:Void(dx:Float, dy:Float=0)
            End
            Class Ship Implements Mover
            \t' In metres a second.
            \tField speed:Float
            \tMethod New(speed:Float)
            \t\tSelf.speed=speed
            \tEnd
            \tMethod Move:Void(dx:Float, dy:Float=0)
            \tEnd
            \tFunction Count:Int()
            \tEnd
            \tPrivate
            \tField secret:Int
            End
            """;

    @TempDir
    Path folder;

    Editor editor;

    @BeforeEach
    void open() throws IOException {
        editor = new Editor(folder);
        editor.write("ship.monkey", SHIP);
    }

    @AfterEach
    void close() throws IOException {
        editor.close();
    }

    /** Types a program whose Main has a {@code ship}, and then these lines from line 4 on. A pilcrow ends a line. */
    Editor inMain(String lines) {
        return editor.type(
                "main.monkey",
                "Import ship\nFunction Main()\n\tLocal ship:=New Ship\n" + lines.replace('¶', '\n') + "\nEnd\n");
    }
}
