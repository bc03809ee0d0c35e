staircase_add_room(staircase_engine)

# The time of these goes into GMP and the engine. With -O3 reconstruction takes only 3% fewer instructions.
staircase_add_folder(lift OPTIMISE -O1)
staircase_add_folder(newton OPTIMISE -O1)
staircase_add_folder(proof OPTIMISE -O1)
staircase_add_folder(cluster OPTIMISE -O1)
