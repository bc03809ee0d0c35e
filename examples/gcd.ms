# Two curves with a common component, the line x = y.
# run: staircase gcd examples/gcd.ms
# > x,y
# > 0
# > x-y
x^3 - y^3
2x^2 - 2y^2
