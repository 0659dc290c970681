#SOUND_FILES+="*.m4a"
Import mojo
Function Main()
End
