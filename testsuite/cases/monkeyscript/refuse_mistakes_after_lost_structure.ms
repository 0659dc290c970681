# A missing 'end', and the habits of other languages, give one error each.
def fact = fn(n):
    if n < 2:
        1;
    else:
        n * fact(n - 1);
end;
if true: 1; else if false: 2; end;
// if this were a comment
def f = fn(n): return n; end;
print(fcat(3));
