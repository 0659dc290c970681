package org.monkeyc.testsuite.games;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Display;

/** Edits running games. Each prints a line about its state whenever that line changes. */
class ReloadTest {
    private static final String MAIN = "main.monkey";

    private static final String TELL = """
            Global told:String
            Function Tell:Void( text:String )
              If text<>told Print text
              told=text
            End
            Function Main()
              New Game
            End
            """;

    private static final String WORLD = """
            Import mojo
            Import twin
            Const LABEL:="first"
            Global rare:=1
            Global ring:Thing
            Global things:Thing[][]
            Global trail:=New List<Int>
            Global byName:=New StringMap<Thing>
            Global ours:=New Stack<Thing>,theirs:=New Stack<twin.Thing>
            Class Thing
              Field other:Thing
              Field speed:=2
              Method Name:String()
                Return "thing"
              End
            End
            Class Ghost Extends Thing
              Field age:Int
              Method Name:String()
                Return "ghost"+age
              End
            End
            Class Game Extends App
              Field score:Int
              Method OnCreate()
                SetUpdateRate 30
                score=42
                rare=7
                ring=New Thing
                Local ghost:=New Ghost;ghost.age=300;ring.other=ghost
                ring.other.other=ring
                things=[[ring,ring.other]]
                byName.Set "ring",ring
                ours.Push ring
                theirs.Push New twin.Thing
                For Local i:=1 To 200000
                  trail.AddLast i
                Next
              End
              Method OnRender()
                Local same:=ring.other.other=ring And things[0][1]=ring.other And byName.Get( "ring" )=ours.Top()
                Tell LABEL+" "+score+" "+Int( same )+" "+ring.other.Name()+" "+trail.Last()+theirs.Top().tag+More()
              End
              Method More:String()
                Return ""
              End
            End
            """;

    @TempDir
    private Path project;

    @Test
    void keepsTheScoreWhileFieldsFunctionsAndClassesComeAndGo() throws Exception {
        write("twin.monkey", "Class Thing\nField tag:=\"!\"\nEnd\n");
        play(WORLD, session -> {
            session.await("first 42 1 ghost300 200000!");

            session.edit(
                    MAIN,
                    "\"first\"",
                    "\"second\"\nGlobal base:=Twice( 4 )\nFunction Twice( n )\nReturn n*2\nEnd",
                    "score=42",
                    "score=0",
                    "Field score:Int",
                    "Field score:Int,lives:=base+1,note:String,bag:Thing[]",
                    "Field speed:=2",
                    "Field speed:=0.5,own:=New IntStack",
                    "Return \"\"",
                    "Return \" \"+Twice( lives )+note+bag.Length+\" \""
                            + "+Int( ring.own<>ring.other.own )+\" \"+ring.speed");
            // Nothing had named speed, so it is new.
            session.awaitReload("second 42 1 ghost300 200000! 180 1 0.5");

            session.edit(MAIN, "Const LABEL", "Konst LABEL");
            assertThat(session.await("the build failed")).contains("main.monkey:3");

            // No code names Ghost or rare any more, and the two saves come at once.
            session.edit(MAIN, "Konst", "Const", "rare=7", "", "Local ghost:=New Ghost;ghost.age=300;", "'");
            session.edit(MAIN, "second", "third");
            session.awaitReload("third 42 1 ghost300");
            session.edit(MAIN, "ring.speed", "rare", "Field age:Int", "", "Field other", "Field age:Int,other");
            assertThat(session.await("third 42 1 ghost300 200000! 180 1 7")).doesNotContain("restarting");

            session.edit(MAIN, "Class Ghost", "Class Spirit");
            session.await("restarting, because the game still holds a Ghost, and the new code has no class for it");
        });
    }

    @Test
    void restartsForWhatCannotBeCarriedOverAndReportsTheNewLines() throws Exception {
        String game = """
                Import mojo
                Class Game Extends App
                  Field score:=1
                  Method OnCreate()
                    SetUpdateRate 30
                  End
                  Method OnRender()
                    Tell "score "+score
                  End
                End
                """;
        play(game, session -> {
            session.await("score 1");
            session.edit(MAIN, "score:=1", "score:=2.5");
            session.awaitReload("score 1.0");
            session.edit(MAIN, "score:=2.5", "score:=\"high\"");
            session.await("restarting, because the value of Game.score does not fit its new type", "score high");

            session.edit(MAIN, "Tell \"score \"+score", "\n\nError \"oops\"");
            assertThat(session.await("runtime error: oops", "at Game.OnRender (main.monkey:10)", "reloaded"))
                    .doesNotContain("restarting");
        });
    }

    @Test
    void followsObjectsThroughJavaAndRemakesReflection() throws Exception {
        write("shelf.java", """
                class Shelf {
                    static final java.util.List<Runnable> ITEMS = new java.util.ArrayList<>();
                    static void put(Runnable item) { ITEMS.add(item); }
                    static void runAll() { ITEMS.forEach(Runnable::run); }
                }
                """);
        String game = """
                #REFLECTION_FILTER="main"
                Import mojo
                Import reflection
                Import "shelf.java"
                Extern
                Interface Runnable="java.lang.Runnable"
                  Method Run:Void()="run"
                End
                Function Put:Void( item:Runnable )="Shelf.put"
                Function RunAll:Void()="Shelf.runAll"
                Public
                Class Oops Extends Throwable
                End
                Class Item Implements Runnable
                  Field size:Int,kept:=New Oops
                  Method Run:Void()
                    Tell "old "+size+" "+GetClass( Self ).GetFields( False ).Length
                  End
                End
                Class Game Extends App
                  Method OnCreate()
                    SetUpdateRate 30
                    Local item:=New Item
                    item.size=5
                    Put item
                  End
                  Method OnRender()
                    RunAll
                  End
                End
                """;
        play(game, session -> {
            session.await("old 5 2");
            session.edit(MAIN, "\"old ", "\"new ", "Field size", "Field first:Int,size");
            session.awaitReload("new 5 3");
            session.edit("shelf.java", "ArrayList", "LinkedList");
            session.await("restarting, because the game's Java code or libraries have changed");
        });
    }

    @Test
    void loadsChangedImagesAndSoundsAgain() throws Exception {
        Files.createDirectory(project.resolve("main.data"));
        Files.write(project.resolve("main.data/Dot.png"), png(2, 0xff0000));
        Files.write(project.resolve("main.data/beep.wav"), wav(1));
        String game = """
                Import mojo
                Class Game Extends App
                  Field dot:Image,beep:Sound,pixel:Int[1],frames:Int
                  Method OnCreate()
                    SetUpdateRate 30
                    dot=LoadImage( "dot.png" ).GrabImage( 0,0,1,1 )
                    beep=LoadSound( "beep.wav" )
                  End
                  Method OnRender()
                    DrawImage dot,0,0
                    ReadPixels pixel,0,0,1,1
                    Tell "colour "+(pixel[0] & $ffffff)+LoadString( "new.txt" )
                    If ChannelState( 0 )=0 PlaySound beep;frames=0
                    frames+=1
                    If frames=10 Print "a long sound"
                  End
                End
                """;
        play(game, session -> {
            assertThat(session.await("colour 16711680")).doesNotContain("a long sound");
            session.save("main.data/Dot.png", png(2, 0x0000ff));
            session.awaitReload("colour 255");
            session.save("main.data/Dot.png", new byte[] {1});
            session.awaitReload("dot.png cannot be decoded");
            session.save("main.data/new.txt", " and text".getBytes(StandardCharsets.UTF_8));
            session.awaitReload("colour 255 and text");
            session.save("main.data/beep.wav", wav(800_000));
            session.awaitReload("a long sound");
            session.save("main.data/Dot.png", png(3, 0x00ff00));
            session.await("restarting, because the image dot.png has another size");
        });
    }

    @Test
    void reloadsAProjectInCerberusThatDrawsWithMojo2() throws Exception {
        Files.createDirectory(project.resolve("main.data"));
        Files.write(project.resolve("main.data/dot.png"), png(4, 0x0000ff));
        write("monkey.toml", "main = \"main.cxs\"\n[defines]\nWORD = \"one\"\n");
        write("main.cxs", """
                Import mojo2
                Import brl.databuffer
                Class Game Extends App
                  Field canvas:Canvas,dot:Image,pixel:=New DataBuffer( 4 )
                  Method OnCreate()
                    SetUpdateRate 30
                    canvas=New Canvas
                    dot=Image.Load( "dot.png",0,0 )
                  End
                  Method OnRender()
                    canvas.DrawImage dot,0,0,0,200,200
                    canvas.Flush
                    canvas.ReadPixels 1,1,1,1,pixel
                #If WORD="one"
                    Tell "one "+(pixel.PeekInt( 0 ) & $ffffff)
                #Else
                    canvas.DrawText "new",50,50
                    Tell "two "+(pixel.PeekInt( 0 ) & $ffffff)
                #End
                  End
                End
                """ + TELL);
        synchronized (Display.LOCK) {
            try (Session session = new Session(project)) {
                session.await("one 16711680");
                session.save("main.data/dot.png", png(4, 0xff0000));
                session.awaitReload("one 255");
                session.edit("monkey.toml", "\"one\"", "\"two\"");
                session.awaitReload("two 255");
                session.edit("monkey.toml", "WORD", "GLFW_WINDOW_WIDTH = 200\nWORD");
                session.await("restarting, because the game's settings or included files have changed");
            }
        }
    }

    @Test
    void wakesAGameThatHasLostTheFocusToTheEditor() throws Exception {
        Display.requireProgram("xdotool");
        String game = """
                #GLFW_WINDOW_TITLE="monkeyc-reload"
                Import mojo
                Class Game Extends App
                  Method OnSuspend()
                    Print "suspended"
                  End
                  Method OnRender()
                    Tell "first"
                  End
                End
                """;
        play(game, session -> {
            session.await("first");
            Child.of("xdotool", "search", "--name", "monkeyc-reload", "windowfocus", "--sync", "windowunmap")
                    .environment(Display.environment(project))
                    .run();
            session.await("suspended");
            session.edit(MAIN, "first", "second");
            session.awaitReload("second");
        });
    }

    @Test
    void restartsWhileAnotherThreadRunsTheOldCode() throws Exception {
        String game = """
                Import mojo
                Import brl.thread
                Extern
                Function Sleep:Void( millis:Int )="java.lang.Thread.sleep"
                Public
                Class Sleeper Extends Thread
                  Method Run__UNSAFE__:Void()
                    Print "asleep"
                    Sleep 600000
                  End
                End
                Class Game Extends App
                  Method OnCreate()
                    SetUpdateRate 30
                    Local sleeper:=New Sleeper
                    sleeper.Start
                  End
                End
                """;
        play(game, session -> {
            session.await("asleep");
            session.edit(MAIN, "asleep", "dozing");
            session.await("restarting, because another thread is running the old code");
        });
    }

    @Test
    void restartsAProgramThatIsNotAGame() throws Exception {
        write(MAIN, "Function Main()\nPrint \"first\"\nEnd\n");
        try (Session session = new Session(project, MAIN)) {
            session.await("first");
            session.edit(MAIN, "first", "second");
            session.await("restarting, because the program is not a game", "second");
        }
    }

    @Test
    void anOrdinaryJarCarriesNoneOfIt() throws IOException {
        try (ZipFile jar = new ZipFile(Games.build(project, "").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("org/monkeyc/lib/mojo/Game.class")
                    .noneMatch(name -> name.contains("/reload/") || name.contains("/Live"));
        }
    }

    private interface Programmer {
        void work(Session session) throws Exception;
    }

    private void play(String game, Programmer programmer) throws Exception {
        write(MAIN, game + TELL);
        synchronized (Display.LOCK) {
            try (Session session = new Session(project, MAIN)) {
                programmer.work(session);
            }
        }
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(project.resolve(name), text);
    }

    private static byte[] png(int side, int rgb) throws IOException {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < side * side; i++) {
            image.setRGB(i % side, i / side, rgb);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, "png", file);
        return file.toByteArray();
    }

    /** Eight bits, mono, 8,000 samples a second. */
    private static byte[] wav(int samples) {
        ByteBuffer file = ByteBuffer.allocate(44 + samples).order(ByteOrder.LITTLE_ENDIAN);
        file.put("RIFF".getBytes(StandardCharsets.US_ASCII)).putInt(36 + samples);
        file.put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII)).putInt(16);
        file.putShort((short) 1).putShort((short) 1).putInt(8000).putInt(8000);
        file.putShort((short) 1).putShort((short) 8);
        return file.put("data".getBytes(StandardCharsets.US_ASCII))
                .putInt(samples)
                .array();
    }
}
