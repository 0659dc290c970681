# The nearest enclosing definition wins.
def depth = 1;
def dive = fn():
	def depth = 30;
	def read = fn(): depth; end;
	read();
end;
dive();
