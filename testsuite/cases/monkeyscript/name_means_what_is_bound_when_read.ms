# Until an inner variable is bound, its name reads and updates the outer one.
def n = 1;
def demo = fn():
	def bump = fn(): def n = n + 1; n; end;
	def before = bump();
	def n = 50;
	before * 1000 + bump();
end;
demo();
n;
