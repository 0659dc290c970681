' The core package. Every module sees all of it without an import.
Strict

Import lang
Import boxes
Import list
Import map
Import set
Import stack
Import deque
Import math
Import random
#If MONKEYC_DIALECT="cerberus"
Import interpolate
#End
