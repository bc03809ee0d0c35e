# An elliptic curve and an ellipse meet in six points, and here all of them are real.
# To see them, add --plot curves.svg.
# run: staircase solve examples/two-curves.ms | sed -n 1p
# > 6 solutions, 6 real
y^2 = x^3 - 3*x + 1
x^2 - x*y + 2*y^2 = 5
