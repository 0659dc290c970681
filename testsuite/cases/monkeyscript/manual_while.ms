# A def in the body moves the loop on.
def lap = 0;
while lap < 8:
	def lap = lap + 1;
end;
lap;
