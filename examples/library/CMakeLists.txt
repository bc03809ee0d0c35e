# A project that uses Staircase: an installed copy, or with -DSTAIRCASE_GIT=URL one that it fetches and builds.
cmake_minimum_required(VERSION 3.22)
project(staircase_examples LANGUAGES C CXX)

if(STAIRCASE_GIT)
    include(FetchContent)
    FetchContent_Declare(staircase GIT_REPOSITORY ${STAIRCASE_GIT} GIT_TAG main)
    FetchContent_MakeAvailable(staircase)
elseif(NOT TARGET staircase::staircase)
    find_package(staircase 0.1 REQUIRED)
endif()

foreach(source basis.cpp terms.cpp progress.cpp replay.cpp from_c.c)
    cmake_path(GET source STEM name)
    add_executable(example_${name} ${source})
    target_link_libraries(example_${name} PRIVATE staircase::staircase)
endforeach()
