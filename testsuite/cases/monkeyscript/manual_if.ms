# A branch holds any statements, and else is optional.
def load = 70;
if load > 50:
	def base = 4;
	def extra = 3;
	def fee = base + extra;
	fee;
end;
def isEmpty = false;
if isEmpty:
	def code = 1;
	code;
else:
	def code = 2;
	code;
end;
