staircase_add_room(staircase_engine
    poly/monomial.cpp
    poly/order.cpp
    poly/reduction.cpp
    poly/ring.cpp
    quotient/change_of_order.cpp
)
target_link_libraries(staircase_engine PUBLIC staircase_linalg staircase_deps::ntl staircase_deps::gmpxx staircase_deps::gmp)
