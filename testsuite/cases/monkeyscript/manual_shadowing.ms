# A branch's definition ends with the branch.
def mode = 3;
if true:
	def mode = 4;
	mode;
end;
mode;
