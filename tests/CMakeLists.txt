find_package(Catch2 REQUIRED)

add_library(staircase_test_main STATIC support/main.cpp)
staircase_configure(staircase_test_main)
target_include_directories(staircase_test_main PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(staircase_test_main PUBLIC Catch2::Catch2)
target_compile_options(staircase_test_main PRIVATE -O0)

# Adds the test program test_NAME from SOURCES, linked with LIBRARIES. Test code is not optimised: the time goes to the
# code under test, and Catch2's macros are slow to compile.
function(staircase_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 TEST "" "" "SOURCES;LIBRARIES")
    add_executable(test_${name} ${TEST_SOURCES})
    staircase_configure(test_${name})
    target_compile_options(test_${name} PRIVATE -O0)
    target_link_libraries(test_${name} PRIVATE staircase_test_main ${TEST_LIBRARIES})
    set_target_properties(test_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    add_test(NAME ${name} COMMAND test_${name})
endfunction()

staircase_add_test(linalg LIBRARIES staircase_linalg SOURCES
    linalg/dense_test.cpp
)

staircase_add_test(f4 LIBRARIES staircase_engine SOURCES
    engine/f4/f4_test.cpp
)

staircase_add_test(modular LIBRARIES staircase_modular SOURCES
    modular/lift_test.cpp
)
