staircase_add_room(staircase_linalg
    buffer.cpp
    echelon.cpp
    grouped_matrix.cpp
    instruction_set.cpp
    kernel/portable.cpp
    matrix.cpp
    panel_reducer.cpp
    parallel.cpp
    prime_field.cpp
)
target_link_libraries(staircase_linalg PUBLIC TBB::tbb Threads::Threads)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    target_sources(staircase_linalg PRIVATE kernel/avx2.cpp kernel/avx512.cpp)
    set_source_files_properties(kernel/avx2.cpp PROPERTIES COMPILE_OPTIONS "-mavx2;-mfma")
    set_source_files_properties(kernel/avx512.cpp PROPERTIES COMPILE_OPTIONS "-mavx512f;-mavx512dq;-mavx512bw")
    target_compile_definitions(staircase_linalg PRIVATE STAIRCASE_X86_KERNELS)
endif()
