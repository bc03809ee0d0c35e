# Gives a target of this project its language level, warnings and sanitizers.
function(staircase_configure target)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion)
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON)
    if(STAIRCASE_WERROR)
        target_compile_options(${target} PRIVATE -Werror)
    endif()
    if(STAIRCASE_SANITIZE)
        target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
        target_link_options(${target} PUBLIC -fsanitize=address,undefined)
    endif()
endfunction()

# Saves a fifth of the time of a sanitized build. The ordinary build goes without, so that it misses no #include.
function(staircase_precompile target)
    if(STAIRCASE_SANITIZE)
        target_precompile_headers(${target} PRIVATE <algorithm> <chrono> <filesystem> <functional> <map> <memory>
            <numeric> <optional> <span> <stop_token> <string> <unordered_map> <variant> <vector> ${ARGN})
    endif()
endfunction()

# Adds an internal layer. Its headers are included by their path from the project's root.
function(staircase_add_room target)
    add_library(${target} STATIC ${ARGN})
    staircase_configure(${target})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()
