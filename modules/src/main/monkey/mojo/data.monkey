'Paths to the files that are packed with a game.

'This tells the compiler to pack the data folder and the window's settings.
#MONKEYC_GAME=True

Extern

'Puts the data folder's prefix before a path, unless the path starts with "/" or "./", a drive or a prefix of its own.
Function FixDataPath:String( path:String )="org.monkeyc.lib.mojo.Storage.fixDataPath"

Private

'The compiler has this set before any other Global. From then on, the prefixes work in every module that opens files.
Global mounted:=FixDataPath( "" )
