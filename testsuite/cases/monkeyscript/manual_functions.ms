# A function takes any number of parameters and gives its last value.
def none = fn(): 17; end;
def one = fn(n): n * 3; end;
def two = fn(a, b):
	a - b;
end;
def echo = fn(n):
	n;
end;
none(); one(4); two(9, 1); echo(6);
fn(p, q): p * q; end;
fn(n): n * n; end(5);
