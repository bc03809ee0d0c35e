staircase_add_room(staircase_modular
    attempt.cpp
    crt.cpp
    lift.cpp
    lowest_terms.cpp
    polynomial_lift.cpp
    pool.cpp
    primes.cpp
    proof/certified_basis.cpp
    proof/exact_row.cpp
    proof/remainder_table.cpp
    rational_reconstruction.cpp
    reconstruction.cpp
    saved_images.cpp
    team.cpp
)
target_link_libraries(staircase_modular PUBLIC staircase_engine)
