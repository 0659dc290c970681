# No value cannot be computed with.
def nothing = fn(): def unused = 1; end;
2;
nothing() + 1;
