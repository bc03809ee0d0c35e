# A lex basis for three-surfaces.ms as another program might print it: not monic, and not reduced.
10*z^2 + 4*z - 1,
2*y - 4*z - 1,
x - y + 2*z

# run: staircase verify examples/three-surfaces.ms examples/claimed-basis.ms --order lex
# > yes

# Without its first element it is the basis of a line.
# run: grep -v '^10' examples/claimed-basis.ms | staircase verify examples/three-surfaces.ms - --order lex
# > no
# >   generator 2 is not in the ideal of the basis
# >   its normal form modulo the basis: 5*z^2+2*z-1/2
# status: 1
