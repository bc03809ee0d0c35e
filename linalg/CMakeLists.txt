staircase_add_room(staircase_linalg
    buffer.cpp
    echelon.cpp
    grouped_matrix.cpp
    head_span.cpp
    helper_hook.cpp
    instruction_set.cpp
    kernel/portable.cpp
    kernel/portable_limbs.cpp
    kernel/portable_word.cpp
    matrix.cpp
    panel_arithmetic.cpp
    panel_reducer.cpp
    panel_team.cpp
    parallel.cpp
    partnership.cpp
    prime_field.cpp
    wide_field.cpp
    word_field.cpp
)
target_link_libraries(staircase_linalg PUBLIC TBB::tbb Threads::Threads staircase_deps::gmpxx staircase_deps::gmp)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    target_sources(staircase_linalg PRIVATE kernel/avx2.cpp kernel/avx2_limbs.cpp kernel/avx512.cpp kernel/ifma_limbs.cpp
        kernel/ifma_word.cpp)
    set_source_files_properties(kernel/avx2.cpp kernel/avx2_limbs.cpp PROPERTIES COMPILE_OPTIONS "-mavx2;-mfma")
    set_source_files_properties(kernel/avx512.cpp PROPERTIES COMPILE_OPTIONS "-mavx512f;-mavx512dq;-mavx512bw")
    set_source_files_properties(kernel/ifma_limbs.cpp kernel/ifma_word.cpp PROPERTIES
        COMPILE_OPTIONS "-mavx512f;-mavx512dq;-mavx512ifma")
    target_compile_definitions(staircase_linalg PRIVATE STAIRCASE_X86_KERNELS)
endif()

# The distribution's TBB is not instrumented, so ThreadSanitizer would see the tasks in its headers change threads with
# nothing to order them. This file holds those tasks and no work of ours, and declares each fork and join itself.
if(STAIRCASE_SANITIZE_THREADS)
    set_source_files_properties(parallel.cpp PROPERTIES
        COMPILE_OPTIONS -fno-sanitize=thread
        COMPILE_DEFINITIONS STAIRCASE_SANITIZE_THREADS)
endif()
