# The z-axis, and the plane z = 0 counted twice.
x,y,z
0
x*z^2, y*z^2

# A colon removes the plane once:
# run: staircase colon examples/double-plane.ms examples/plane.ms
# > x,y,z
# > 0
# > y*z,
# > x*z

# A saturation removes it altogether:
# run: staircase saturate examples/double-plane.ms examples/plane.ms
# > x,y,z
# > 0
# > y,
# > x
