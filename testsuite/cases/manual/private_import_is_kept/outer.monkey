Import shown
Private
Import kept
Public
Global Own:=1
