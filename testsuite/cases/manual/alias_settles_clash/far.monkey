Global Distance:=2
