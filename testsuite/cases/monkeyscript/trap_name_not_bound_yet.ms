# The name is defined, but too late.
def early = fn(): late; end;
1;
early();
def late = 2;
