# Buchberger's algorithm, step by step. An S-polynomial cancels the leading terms of a pair; a remainder that is not
# zero has a new leading monomial, and joins the basis.
x^2 - y
x*y - 1

# run: staircase spoly examples/buchberger.ms
# > x,y
# > 0
# > -y^2+x

# run: staircase gb examples/buchberger.ms --steps
# > # g1 = x^2-y
# > # g2 = x*y-1
# > # S(g1,g2) = -y^2+x, with sugar 3
# > #   remainder -y^2+x
# > #   new element g3 = y^2-x
# > # S(g2,g3) = x^2-y, with sugar 4
# > #   subtract (1)*g1
# > #   remainder 0
# > # S(g1,g3) is skipped: the leading monomials are coprime
# > # These elements are a Gröbner basis. Without the needless ones, monic and reduced, it is:
# > x,y
# > 0
# > y^2-x,
# > x*y-1,
# > x^2-y

# Each element of the basis in terms of the two polynomials above:
# run: staircase gb examples/buchberger.ms --cofactors
# > x,y
# > 0
# > y^2-x,
# > # cofactor 1: -y
# > # cofactor 2: x
# > x*y-1,
# > # cofactor 1: 0
# > # cofactor 2: 1
# > x^2-y
# > # cofactor 1: 1
# > # cofactor 2: 0
