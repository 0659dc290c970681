# Parameters need distinct names.
def f = fn(a, a): a; end;
