package org.monkeyc.testsuite.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Workspace;

/** {@code monkeyc doc}. The standard modules' pages test it further, in {@code ReferenceTest}. */
class DocCommandTest {
    @TempDir
    Path root;

    @Test
    void showsExamplesAsCode() throws IOException {
        new Workspace(root).write("kit.monkey", """
                ' Doubles
                ' ```monkey
                ' If True
                '     Print "````"
                ' End
                ' ```
                ' a number.
                Function Twice( n ) ; End
                #Rem monkeydoc A ship.
                    ```
                    New Ship
                #End
                Class Ship
                End
                """);

        assertThat(doc("doc").err()).isEmpty();

        assertThat(root.resolve("doc/kit.md")).content().endsWith("""
                | `Function Twice( n )` | Doubles a number. |

                #### Example of Twice

                `````monkey
                If True
                    Print "````"
                End
                `````

                ### Ship

                `Class Ship`

                A ship.

                ```monkey
                New Ship
                ```
                """);
    }

    @Test
    void readsCommentsHoweverTheCodeIsLaidOut() throws IOException {
        new Workspace(root).write("kit.monkey", """
                Strict
                ' A <b>kit</b>, with [no link](x).

                #SETTING=True
                ' Two names.
                Const A:="End 'Class`",
                    B:=1|2 'Not this.
                #Rem monkeydoc Adds
                    one.
                #End
                Function Inc:Int( n:Int, 'the number
                        by:Int=(1) ) Return n+by ; End
                #Rem
                Function Old:Void() "
                #End
                class Ship Field x:Int ' Across.
                    Method Y:Int() Property ; Return 0 ; End
                Private
                    Field secret:Int
                End
                """.replace("\n", "\r\n"));

        assertThat(doc("doc").err()).isEmpty();

        assertThat(root.resolve("doc/kit.md")).content().endsWith("""
                ## kit

                A &lt;b>kit&lt;/b>, with [no link]\\(x).

                | Declaration | Meaning |
                |---|---|
                | ``Const A:="End 'Class`", B:=1\\|2`` | Two names. |
                | `Function Inc:Int( n:Int, by:Int=(1) )` | Adds one. |

                ### Ship

                `class Ship`



                | Declaration | Meaning |
                |---|---|
                | `Field x:Int` | Across. |
                | `Method Y:Int() Property` |  |
                """);
    }

    @Test
    void replacesAndDeletesOnlyItsOwnPages() throws IOException {
        Workspace work = new Workspace(root);
        work.write("kit.monkey", "Import os\nImport part");
        work.write("part.monkey", "Const P:=1");
        work.write("doc/notes.md", "mine");
        assertThat(doc("doc").status()).isZero();
        assertThat(root.resolve("doc/all-modules.md")).content().contains("[`part`](<part.md>)");

        work.write("kit.monkey", "");
        assertThat(doc("doc").status()).isZero();
        assertThat(root.resolve("doc").toFile().list())
                .containsExactlyInAnyOrder("all-modules.md", "kit.md", "notes.md");

        Path mine = work.write("manual/kit.md", "mine");
        assertThat(doc("manual").err()).contains("kit.md was not written by monkeyc doc");
        assertThat(doc("manual/kit.md").err()).contains("kit.md is not a folder");
        assertThat(mine).hasContent("mine");

        work.write("kit.monkey", "Function (");
        assertThat(doc("new").status()).isEqualTo(1);
        assertThat(root.resolve("new")).doesNotExist();
    }

    private Run doc(String folder) {
        return Monkeyc.run("doc", root.resolve("kit.monkey"), "-o", root.resolve(folder));
    }
}
