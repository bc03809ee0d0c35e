# A plane arm with links of lengths 2 and 1. Link i points along (ci, si), and the hand is at (x, y).
c1^2 + s1^2 = 1
c2^2 + s2^2 = 1
x = 2*c1 + c2
y = 2*s1 + s2

# Inverse kinematics: a quadratic equation for s1, whose roots are the elbow up and the elbow down. Its leading
# coefficient x^2 + y^2 vanishes with the hand at the shoulder, which this arm cannot reach.
# run: staircase eliminate examples/robot-arm.ms --drop c1,c2,s2
# > s1,x,y
# > 0
# > s1^2*x^2+1/16*x^4-1/2*s1*x^2*y+s1^2*y^2+1/8*x^2*y^2-1/2*s1*y^3+1/16*y^4-5/8*x^2-3/2*s1*y+3/8*y^2+9/16

# Both postures that put the hand at (2, 1):
# run: (cat examples/robot-arm.ms; echo 'x = 2, y = 1') | staircase solve -
# > 2 solutions, 2 real
# >
# > #   c1    c2    s1    s2    x   y
# > 1   3/5   4/5   4/5  -3/5   2   1
# > 2   1     0     0     1     2   1
