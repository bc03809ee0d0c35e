find_package(Threads REQUIRED)
find_package(TBB REQUIRED)
find_package(fmt REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)

# Makes the imported target staircase_deps::NAME for a library that ships no CMake package.
function(staircase_find_library name header)
    find_path(STAIRCASE_${name}_INCLUDE ${header} REQUIRED)
    find_library(STAIRCASE_${name}_LIBRARY NAMES ${ARGN} REQUIRED)
    add_library(staircase_deps::${name} UNKNOWN IMPORTED)
    set_target_properties(staircase_deps::${name} PROPERTIES
        IMPORTED_LOCATION ${STAIRCASE_${name}_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${STAIRCASE_${name}_INCLUDE})
endfunction()

staircase_find_library(gmp gmp.h gmp)
staircase_find_library(gmpxx gmpxx.h gmpxx)
staircase_find_library(ntl NTL/ZZ.h ntl)
staircase_find_library(flint flint/flint.h flint)
staircase_find_library(xxhash xxhash.h xxhash)

# Ball arithmetic. Arb is a library of its own beside FLINT 2, and a part of FLINT 3.
add_library(staircase_deps::balls INTERFACE IMPORTED)
if(NOT EXISTS ${STAIRCASE_flint_INCLUDE}/flint/acb.h)
    staircase_find_library(arb acb.h flint-arb arb)
    target_link_libraries(staircase_deps::balls INTERFACE staircase_deps::arb)
endif()
target_link_libraries(staircase_deps::balls INTERFACE staircase_deps::flint)
