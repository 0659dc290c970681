# Functions are arguments like any other.
def call = fn(action, n): action(n); end;
def repeat = fn(action, n): action(action(n)); end;
def halve = fn(n): n / 2; end;
call(halve, 36);
repeat(halve, 36);
