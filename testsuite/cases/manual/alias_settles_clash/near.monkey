Global Distance:=1
