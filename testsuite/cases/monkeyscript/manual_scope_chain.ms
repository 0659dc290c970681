# A function sees its own variables, those around it and the globals.
def thousands = 7000;
def wrap = fn():
	def hundreds = 300;
	def total = fn():
		def units = 9;
		thousands + hundreds + units;
	end;
	total();
end;
wrap();
