# No value can be bound and passed, and is not printed.
def nothing = fn(): end;
def held = nothing();
held;
fn(x): 3; end(held);
