' An uncaught JsonError says where the text is wrong, and why.
Import brl.json

Function Main()
	New JsonObject( "{~r~n~qa~q:1,~r  ~qb~q=2}" ) '! trap
End
