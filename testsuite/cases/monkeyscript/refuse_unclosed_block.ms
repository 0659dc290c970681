# The indentation shows which block lacks its end.
def pick = fn(flag):
	if flag:
		1;
end;
pick(true);
