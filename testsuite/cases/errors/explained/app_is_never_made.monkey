Import mojo

Class Engine Extends App Abstract
End

Class Game Extends Engine
End

Function Main()
End
