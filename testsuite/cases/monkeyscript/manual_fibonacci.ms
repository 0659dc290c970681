# Two recursive calls in one expression.
def rabbits = fn(month):
	if month > 1:
		rabbits(month - 2) + rabbits(month - 1);
	else:
		month;
	end;
end;
rabbits(15);
