# Literals, grouping and each operator, with spaces or without.
def tight=7;
def roomy = 7;
0; 654321; true; false; True; False;
(6 + 1) * 3;
9 + 2; 9 - 2; 9 * 2; 9 / 2;
tight > 8; tight < 8; tight == roomy; tight != roomy;
!true;
