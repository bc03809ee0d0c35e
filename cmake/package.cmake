# `cpack` in the build directory makes one Debian package of all that is installed, but for the component `mpi`,
# which would make it depend on MPI.
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} staircase Unspecified /)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_VENDOR "The Staircase project")
set(CPACK_PACKAGE_CONTACT "The Staircase project" CACHE STRING "The package's maintainer")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION [[
Computes Groebner bases by a parallel F4, solves polynomial systems with
guaranteed digits, and operates on ideals. This package has the programs, and
the shared library with its C++ and C headers.]])
# Depends comes from the libraries that the binaries load. The shlibs file does the same for packages that load ours.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
