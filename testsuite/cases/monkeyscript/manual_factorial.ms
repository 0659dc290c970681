# Recursion, with an if as the function's value.
def arrangements = fn(things):
	if things > 1:
		arrangements(things - 1) * things;
	else:
		1;
	end;
end;
arrangements(7);
