# Eliminating x projects this curve onto the line y = z, but the point y = z = 0 has nothing above it.
x*y = 1
x*z = 1

# run: staircase eliminate examples/elimination.ms --drop x
# > y,z
# > 0
# > y-z

# run: staircase eliminate examples/elimination.ms --drop x -v 2>&1 | grep -A1 extend
# > a partial solution can fail to extend only where all of these leading coefficients vanish:
# >   z
