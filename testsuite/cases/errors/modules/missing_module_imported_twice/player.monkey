Import sparks

Const Lives=3
