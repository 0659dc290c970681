Global Shared:=2
