# The 2x2 minors of the matrix with rows (a, b, c) and (b, c, d). Each row of the matrix is a relation among them.
b*d - c^2
b*c - a*d
a*c - b^2

# run: staircase syzygies examples/syzygies.ms
# > a,b,c,d
# > 0
# > [b, c, d],
# > [a, b, c]
