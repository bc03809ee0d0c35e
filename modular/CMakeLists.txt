staircase_add_room(staircase_modular
    crt.cpp
    lift.cpp
    lowest_terms.cpp
    polynomial_lift.cpp
    primes.cpp
    rational_reconstruction.cpp
    reconstruction.cpp
)
target_link_libraries(staircase_modular PUBLIC staircase_engine)
