# Normal forms are arithmetic modulo the equations: here, with the square roots of 2 and 3.
a^2 = 2
b^2 = 3

# run: staircase reduce examples/normal-form.ms --poly '(a+b)^4' --poly '(a+b)*(b-a)'
# > a,b
# > 0
# > 20*a*b+49,
# > 1
