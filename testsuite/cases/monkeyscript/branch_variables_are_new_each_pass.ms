# Each run of a branch has its own variables.
def i = 0;
def older = fn(): 0; end;
def newer = older;
def second = fn(a, b): b; end;
while i < 2:
	if true:
		def own = i * 10;
		def older = second(older, newer);
		def newer = second(newer, fn(): def own = own + 1; own; end);
	end;
	def i = i + 1;
end;
older(); newer(); older();
