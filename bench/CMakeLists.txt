find_package(benchmark REQUIRED)

foreach(name kernels phases replay stopping)
    add_executable(bench_${name} ${name}.cpp)
    staircase_configure(bench_${name})
    target_link_libraries(bench_${name} PRIVATE staircase_library benchmark::benchmark)
endforeach()
