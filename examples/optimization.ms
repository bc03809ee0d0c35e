# The points of a parabola nearest to (0, 1). The squared distance grows without bound along the parabola, so its least
# value is attained, and is the one shown.
# run: staircase optimize examples/optimization.ms --minimize 'x^2 + (y-1)^2' --digits 6
# > 3 real critical points; the least value is 3/4, at 2 points
# >
# > #   value   x          y
# > 1   3/4    -0.707107   1/2
# > 2   3/4     0.707107   1/2
# > 3   1       0          0
# >
# > that value is the global minimum only if one is attained, as it is on a bounded set
y = x^2
