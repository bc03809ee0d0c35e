# The z-axis, for plane.ms.
x,y,z
0
x, y
