Global Secret:=3
