find_package(Threads REQUIRED)
find_package(TBB REQUIRED)
find_package(fmt REQUIRED)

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
