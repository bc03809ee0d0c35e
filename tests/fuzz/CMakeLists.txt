# Adds the program fuzz_NAME from NAME.cpp. With STAIRCASE_FUZZ it is a libFuzzer program, built from the project's
# files that follow the name and no others. Otherwise it is a test that runs each file of corpus/NAME once.
function(staircase_add_fuzzer name)
    add_executable(fuzz_${name} ${name}.cpp)
    staircase_configure(fuzz_${name})
    set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    if(STAIRCASE_FUZZ)
        list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/)
        target_sources(fuzz_${name} PRIVATE ${ARGN})
        target_link_libraries(fuzz_${name} PRIVATE staircase_fuzzing)
    else()
        target_compile_options(fuzz_${name} PRIVATE -O0)
        target_link_libraries(fuzz_${name} PRIVATE staircase_replay staircase_library)
        add_test(NAME fuzz_${name} COMMAND fuzz_${name} ${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name})
    endif()
endfunction()

if(STAIRCASE_FUZZ)
    # What all fuzzers share: the instrumentation, and the files that every reader needs.
    set(shared
        engine/poly/monomial.cpp engine/poly/order.cpp engine/poly/ring.cpp
        library/formats/encoding.cpp library/formats/source.cpp library/formats/system.cpp
        library/formats/tokens.cpp library/formats/variables.cpp
        linalg/instruction_set.cpp linalg/kernel/portable.cpp linalg/kernel/portable_limbs.cpp
        linalg/kernel/portable_word.cpp linalg/parallel.cpp linalg/prime_field.cpp
        linalg/wide_field.cpp linalg/word_field.cpp)
    list(TRANSFORM shared PREPEND ${PROJECT_SOURCE_DIR}/)
    staircase_add_room(staircase_fuzzing ${shared})
    set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
    target_compile_options(staircase_fuzzing PUBLIC ${sanitizers} -O1 -gline-tables-only -UNDEBUG)
    target_compile_definitions(staircase_fuzzing PUBLIC STAIRCASE_FUZZ _GLIBCXX_ASSERTIONS)
    target_link_options(staircase_fuzzing PUBLIC ${sanitizers})
    target_include_directories(staircase_fuzzing PUBLIC ${PROJECT_SOURCE_DIR}/library/include)
    target_link_libraries(staircase_fuzzing PUBLIC
        TBB::tbb fmt::fmt staircase_deps::balls staircase_deps::ntl staircase_deps::gmpxx staircase_deps::gmp)
else()
    staircase_add_room(staircase_replay replay.cpp)
    target_compile_options(staircase_replay PRIVATE -O0)
endif()

staircase_add_fuzzer(system
    library/fields/coefficient_field.cpp library/fields/coefficients.cpp library/fields/declaration.cpp
    library/fields/field_text.cpp library/fields/flat_form.cpp library/fields/flint_polynomial.cpp
    library/fields/field_ring.cpp library/fields/fraction_reader.cpp
    library/formats/allowance.cpp library/formats/expansion.cpp library/formats/expression.cpp
    library/formats/layout.cpp library/formats/reader.cpp library/formats/term_text.cpp library/formats/writer.cpp)

staircase_add_fuzzer(table
    library/formats/cell_number.cpp library/formats/csv.cpp library/formats/table.cpp library/formats/table_head.cpp)

staircase_add_fuzzer(order library/formats/order_text.cpp)

staircase_add_fuzzer(checkpoint
    engine/checkpoint/bytes.cpp engine/checkpoint/file.cpp engine/checkpoint/folder.cpp engine/checkpoint/journal.cpp
    engine/checkpoint/records.cpp engine/checkpoint/residues.cpp engine/checkpoint/row_choices.cpp
    engine/checkpoint/supports.cpp engine/quotient/monomial_index.cpp)
target_link_libraries(fuzz_checkpoint PRIVATE staircase_deps::xxhash)
