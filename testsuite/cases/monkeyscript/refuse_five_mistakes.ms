# Each mistake gets one error.
def start = 1
def debt = -2;
if start <= 3:
	start;
end;
def two_words = 2;
def limit = 3;
limt;
