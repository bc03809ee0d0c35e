# The division algorithm. Its remainder depends on the sequence of the divisors, unless they are a Gröbner basis.
x*y - 1
y^2 - 1

# run: staircase divide examples/division.ms --order lex --poly 'x^2*y + x*y^2 + y^2'
# > quotient 1: x+y
# > quotient 2: 1
# > remainder: x+y+1

# run: staircase gb examples/division.ms --order lex | staircase divide - --order lex --poly 'x^2*y + x*y^2 + y^2'
# > quotient 1: 2*x+1
# > quotient 2: x*y+2
# > remainder: 2*y+1
