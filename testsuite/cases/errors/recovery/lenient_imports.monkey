' With --lenient, what is missing is only a warning, and #Print is a note.
Import highscores
Import "native/scores.${TARGET}.${LANG}"
Import "native/scores.cpp"
#Print "building for ${TARGET}"

Function Main()
	Print "ran"
End
