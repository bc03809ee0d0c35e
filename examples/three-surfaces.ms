# A plane and two unit spheres, which meet in two points.
x,y,z
0
x-y+2*z,
x^2+y^2+z^2-1,
x^2+y^2+z^2-2*x

# run: staircase gb examples/three-surfaces.ms --order lex
# > x,y,z
# > 0
# > z^2+2/5*z-1/10,
# > y-2*z-1/2,
# > x-1/2
