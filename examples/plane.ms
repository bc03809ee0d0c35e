# The plane z = 0. An intersection of ideals describes the union of their solutions.
x,y,z
0
z

# run: staircase intersect examples/plane.ms examples/line.ms
# > x,y,z
# > 0
# > y*z,
# > x*z
