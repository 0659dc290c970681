# A name starts with a letter.
def 4wheel = 1;
