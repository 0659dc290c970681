# A closure keeps and updates its maker's variable.
def dispenser = fn():
	def ticket = 40;
	fn():
		def ticket = ticket + 1;
		ticket;
	end;
end;
def take = dispenser();
take(); take(); take();
