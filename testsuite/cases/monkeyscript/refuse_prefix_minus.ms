# There is no negation.
def debt = -5;
