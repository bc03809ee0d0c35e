# Theorem: the diagonals of a parallelogram bisect each other.
# The corners are A = (0, 0), B = (a, 0), C = (b, c) and D = (d, e), and the diagonals AD and BC meet at (x, y).
a*(e - c) = 0              # CD is parallel to AB
b*e = c*(d - a)            # BD is parallel to AC
x*e = y*d                  # (x, y) lies on AD
(x - a)*c = y*(b - a)      # and on BC

# A conclusion holds at every complex solution exactly if it lies in the radical. That (x, y) halves AD does not,
# because the figure may be flat:
# run: staircase member examples/parallelogram.ms --radical --poly '2x - d' --poly '2y - e'
# > no
# > no
# status: 1

# Times the area a*c it does. So the theorem holds whenever the area is not zero:
# run: staircase member examples/parallelogram.ms --radical --poly 'a*c*(2x - d)' --poly 'a*c*(2y - e)'
# > yes
# > yes
