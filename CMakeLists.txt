cmake_minimum_required(VERSION 3.22)
project(staircase VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "Groebner bases and polynomial system solving")

option(STAIRCASE_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(STAIRCASE_WERROR "Treat warnings as errors" OFF)
option(STAIRCASE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/rooms.cmake)

add_subdirectory(linalg)
add_subdirectory(engine)
add_subdirectory(modular)
add_subdirectory(library)
add_subdirectory(apps)

if(STAIRCASE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
