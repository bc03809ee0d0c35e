# Can three colours tell apart the neighbours in a square a, b, c, d with the diagonal ac?
# The colours are the cube roots of 1. For two of them, u^2 + u*v + v^2 = (u^3 - v^3)/(u - v) is zero if they differ.
a^3 = 1, b^3 = 1, c^3 = 1, d^3 = 1
a^2 + a*b + b^2
b^2 + b*c + c^2
c^2 + c*d + d^2
d^2 + d*a + a^2
a^2 + a*c + c^2

# Yes: the basis is not 1. It shows that b and d always have the same colour.
# run: staircase gb examples/colouring.ms --order lex
# > a,b,c,d
# > 0
# > d^3-1,
# > c^2+c*d+d^2,
# > b-d,
# > a+c+d

# With the other diagonal too, there is no colouring:
# run: (cat examples/colouring.ms; echo 'b^2 + b*d + d^2') | staircase gb -
# > a,b,c,d
# > 0
# > 1
