' Main is not taken for a member of the class above it.
Class Ship
	Field speed:Float

Function Main() '! error: Class
	Print New Ship().speed
End
