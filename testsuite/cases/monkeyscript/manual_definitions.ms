# A def binds a number, a boolean or a result, and may do so again.
def floors = 12;
def isOpen = true;
def rooms2 = 10 + 30;
def answer = fn(): 64; end;
def given = answer();
def floors = 13;
floors; isOpen; rooms2; given;
