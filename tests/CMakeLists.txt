find_package(Catch2 REQUIRED)

# Catch2's main function is slow to compile, so the distribution's build of it is used where there is one.
add_library(staircase_test_main INTERFACE)
target_include_directories(staircase_test_main INTERFACE ${PROJECT_SOURCE_DIR})
if(TARGET Catch2::Catch2WithMain)
    target_link_libraries(staircase_test_main INTERFACE Catch2::Catch2WithMain)
else()
    add_library(staircase_catch_main STATIC support/main.cpp)
    staircase_configure(staircase_catch_main)
    target_include_directories(staircase_catch_main PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(staircase_catch_main PUBLIC Catch2::Catch2)
    target_compile_options(staircase_catch_main PRIVATE -O0)
    target_link_libraries(staircase_test_main INTERFACE staircase_catch_main)
endif()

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

# Adds the test program for a folder of the source, from all C++ files in the folder of the same path here: engine/f4
# gives test_engine_f4. Further arguments are its libraries.
function(staircase_test_folder folder)
    string(REPLACE "/" "_" name ${folder})
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    staircase_add_test(${name} SOURCES ${sources} LIBRARIES ${ARGN})
endfunction()

staircase_test_folder(base staircase_base)

staircase_test_folder(linalg staircase_linalg)
# A fault in how threads wait for each other shows as a hang.
set_tests_properties(base linalg PROPERTIES TIMEOUT 900)

staircase_test_folder(engine/poly staircase_engine)
staircase_test_folder(engine/univariate staircase_engine)
staircase_test_folder(engine/hilbert staircase_engine)

staircase_test_folder(engine/sparse staircase_engine)
staircase_test_folder(engine/f4 staircase_engine)

staircase_test_folder(engine/classic staircase_engine)
staircase_test_folder(engine/quotient staircase_modular)
staircase_test_folder(engine/routes staircase_modular)
staircase_test_folder(engine/operations staircase_engine)

staircase_test_folder(modular/lift staircase_modular)
staircase_test_folder(modular/newton staircase_modular)
staircase_test_folder(modular/proof staircase_modular)
staircase_test_folder(modular/cluster staircase_modular)

staircase_add_test(proof LIBRARIES staircase_library SOURCES library/proof_test.cpp)
staircase_test_folder(algebra/operations staircase_algebra)
staircase_test_folder(io/write staircase_io)

staircase_add_test(threads LIBRARIES staircase_library Threads::Threads SOURCES
    library/threads_test.cpp
)
set_tests_properties(threads PROPERTIES
    ENVIRONMENT TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/thread_sanitizer.supp)

staircase_test_folder(algebra staircase_io)
staircase_test_folder(algebra/parameters staircase_io)
staircase_test_folder(algebra/roots staircase_io)
staircase_test_folder(algebra/solve staircase_algebra)

staircase_test_folder(io staircase_library)
staircase_test_folder(io/read staircase_library)

add_subdirectory(fuzz)

staircase_add_test(allocation LIBRARIES staircase_commands staircase_engine SOURCES apps/allocation_test.cpp)

# Linked as a user's program is, with the shared library.
staircase_add_test(api LIBRARIES staircase Threads::Threads SOURCES
    library/api_test.cpp
    library/conditions_test.cpp
    library/decompose_test.cpp
    library/errors_test.cpp
    library/fields_test.cpp
    library/ideals_test.cpp
    library/parameters_test.cpp
    library/points_test.cpp
    library/solve_test.cpp
    library/stop_test.cpp
    library/terms_test.cpp
    library/values_test.cpp
)
target_compile_definitions(test_api PRIVATE STAIRCASE_CASES="${CMAKE_CURRENT_SOURCE_DIR}/cases")

find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

# These start the program hundreds of times, so the sanitizers get a sample of each.
set(slow_under_sanitizers
    chains checkpoint decompose docs field_solutions fields_singular large_primes parametric_routes planted points
    proof_commands released sample specialisation)

# Adds a unittest script, which finds the program in $STAIRCASE. Further arguments are NAME=VALUE for its environment.
function(staircase_add_script_test name script)
    if(STAIRCASE_SANITIZE AND name IN_LIST slow_under_sanitizers)
        set(sampler ${CMAKE_CURRENT_SOURCE_DIR}/support/sample.py)
    endif()
    add_test(NAME ${name} COMMAND Python3::Interpreter -B ${sampler} ${CMAKE_CURRENT_SOURCE_DIR}/${script})
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "STAIRCASE=$<TARGET_FILE:staircase_program>;PYTHONPATH=${PROJECT_SOURCE_DIR}/bench;${ARGN}")
endfunction()

staircase_add_script_test(layers scripts/check_layers_test.py)
staircase_add_script_test(command_line apps/command_line_test.py)
staircase_add_script_test(checkpoint apps/checkpoint_test.py)
if(STAIRCASE_MPI)
    set(MPI_CXX_SKIP_MPICXX ON)
    find_package(MPI REQUIRED COMPONENTS CXX)
    add_library(mpi_thread_probe MODULE apps/mpi_thread_probe.cpp)
    target_link_libraries(mpi_thread_probe PRIVATE MPI::MPI_CXX)
    staircase_add_script_test(mpi apps/mpi_test.py "MPI_THREAD_PROBE=$<TARGET_FILE:mpi_thread_probe>")
    set_property(TEST mpi APPEND PROPERTY ENVIRONMENT
        "STAIRCASE_MPI=$<TARGET_FILE:staircase_mpi>" "MPIRUN=${MPIEXEC_EXECUTABLE}")
endif()
staircase_add_script_test(examples apps/examples_test.py)
staircase_add_script_test(docs docs/commands_test.py)
staircase_add_script_test(links docs/links_test.py)
add_library(file_probe MODULE apps/file_probe.cpp)
target_link_libraries(file_probe PRIVATE ${CMAKE_DL_LIBS})
staircase_add_script_test(limits apps/limits_test.py "FILE_PROBE=$<TARGET_FILE:file_probe>")
staircase_add_script_test(live_line apps/live_line_test.py)
staircase_add_script_test(manual apps/manual_test.py MANUAL=${PROJECT_BINARY_DIR}/apps/manual)
staircase_add_script_test(points apps/points_test.py)
staircase_add_script_test(optimize apps/optimize_test.py)
staircase_add_script_test(conditions apps/conditions_test.py)
staircase_add_script_test(planted apps/planted_test.py)
staircase_add_script_test(fields apps/fields_test.py)
staircase_add_script_test(fields_singular apps/fields_singular_test.py)
staircase_add_script_test(parametric_routes apps/parametric_routes_test.py)
staircase_add_script_test(field_solutions apps/field_solutions_test.py)
staircase_add_script_test(specialisation apps/specialisation_test.py)
staircase_add_script_test(decompose apps/decompose_test.py)
staircase_add_script_test(sample apps/sample_test.py)
staircase_add_script_test(gcd apps/gcd_test.py)
staircase_add_script_test(trace apps/trace_test.py)
staircase_add_script_test(large_primes apps/large_primes_test.py)
staircase_add_script_test(ideal_commands apps/ideals_test.py)
staircase_add_script_test(quotient_commands apps/quotient_test.py)
staircase_add_script_test(routes apps/routes_test.py)
staircase_add_script_test(chains apps/chains_test.py)
staircase_add_script_test(solve apps/solve_test.py)
staircase_add_script_test(values apps/values_test.py)
staircase_add_script_test(foreign_formats apps/formats_test.py)
staircase_add_script_test(msolve apps/msolve_test.py)
# ./check does not install Macaulay2, so these two may be skipped.
staircase_add_script_test(macaulay2 apps/macaulay2_test.py)
staircase_add_script_test(macaulay2_msolve apps/macaulay2_msolve_test.py)
set_tests_properties(macaulay2 macaulay2_msolve PROPERTIES SKIP_REGULAR_EXPRESSION "OK \\(skipped=")
staircase_add_script_test(pictures apps/pictures_test.py)
staircase_add_script_test(proof_commands apps/proof_test.py)
staircase_add_script_test(race bench/race_test.py)
staircase_add_script_test(released released/released_test.py)

# ./check installs Singular.
find_program(STAIRCASE_SINGULAR Singular)
if(STAIRCASE_SINGULAR)
    add_test(NAME stress
        COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/stress.py $<TARGET_FILE:staircase_program> --cases 150)
    add_test(NAME decompose_stress COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/decompose_stress.py
        $<TARGET_FILE:staircase_program> --cases 25)
    add_test(NAME hunt COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/bench/hunt.py
        $<TARGET_FILE:staircase_program> --draws 120 --singular-seconds 0.05 --seconds 300 --shrink 0)
endif()

add_subdirectory(package)
