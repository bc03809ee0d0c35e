# The twisted cubic. Cofactors prove that a polynomial follows from the equations: x^3 - z = x*(x^2 - y) + (x*y - z).
x^2 - y
x*y - z

# run: staircase member examples/membership.ms --poly 'x^3 - z' --cofactors
# > yes
# >   cofactor 1: x
# >   cofactor 2: 1

# run: staircase member examples/membership.ms --poly 'y^2 - x*z' --poly x
# > yes
# > no
# status: 1
