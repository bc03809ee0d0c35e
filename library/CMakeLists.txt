staircase_add_room(staircase_library
    c/staircase.cpp
    export/dialects.cpp
    export/document.cpp
    export/latex.cpp
    export/names.cpp
    export/notation.cpp
    export/order_shape.cpp
    export/results.cpp
    export/script.cpp
    fields/bases.cpp
    fields/coefficient_field.cpp
    fields/coefficients.cpp
    fields/declaration.cpp
    fields/field_call.cpp
    fields/field_ring.cpp
    fields/field_text.cpp
    fields/flat_basis.cpp
    fields/flat_form.cpp
    fields/flint_polynomial.cpp
    fields/fraction_reader.cpp
    fields/remainders.cpp
    formats/allowance.cpp
    formats/cell_number.cpp
    formats/csv.cpp
    formats/encoding.cpp
    formats/expansion.cpp
    formats/expression.cpp
    formats/layout.cpp
    formats/order_text.cpp
    formats/reader.cpp
    formats/source.cpp
    formats/source_file.cpp
    formats/system.cpp
    formats/table.cpp
    formats/table_head.cpp
    formats/term_text.cpp
    formats/tokens.cpp
    formats/variables.cpp
    formats/writer.cpp
    ideals/basis.cpp
    ideals/call.cpp
    ideals/combinations.cpp
    ideals/derivation.cpp
    ideals/division.cpp
    ideals/families.cpp
    ideals/gcd.cpp
    ideals/ideal.cpp
    ideals/info.cpp
    ideals/membership.cpp
    ideals/operands.cpp
    ideals/operations.cpp
    ideals/points.cpp
    ideals/progress_log.cpp
    ideals/proved.cpp
    ideals/quotient_ring.cpp
    ideals/rational_map.cpp
    ideals/surroundings.cpp
    ideals/terms.cpp
    ideals/trace.cpp
    ideals/verify.cpp
    msolve/msolve.cpp
    msolve/solutions.cpp
    pictures/contour.cpp
    pictures/curve.cpp
    pictures/sampler.cpp
    pictures/solutions.cpp
    pictures/staircase.cpp
    pictures/svg.cpp
    pictures/window.cpp
    solve/aberth.cpp
    solve/answer_json.cpp
    solve/answer_table.cpp
    solve/ball_polynomial.cpp
    solve/certificate.cpp
    solve/clusters.cpp
    solve/complex_roots.cpp
    solve/components.cpp
    solve/critical_locus.cpp
    solve/decimal.cpp
    solve/eigenvalues.cpp
    solve/enclosures.cpp
    solve/factor_bounds.cpp
    solve/fibres.cpp
    solve/isolated_root.cpp
    solve/lifted_factor.cpp
    solve/local_model.cpp
    solve/minors.cpp
    solve/optimize.cpp
    solve/points.cpp
    solve/ranking.cpp
    solve/real_roots.cpp
    solve/separated_points.cpp
    solve/solve.cpp
    solve/starting_points.cpp
    solve/substitution.cpp
    solve/taylor_shift.cpp
    solve/parametrization.cpp
)
target_include_directories(staircase_library PUBLIC include)
target_link_libraries(staircase_library PUBLIC staircase_modular staircase_deps::balls fmt::fmt PRIVATE Eigen3::Eigen)
target_sources(staircase_library PRIVATE version.cpp)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS STAIRCASE_VERSION="${PROJECT_VERSION}")
# Eigen is slow to optimise and sees only small matrices.
set_source_files_properties(solve/eigenvalues.cpp PROPERTIES COMPILE_OPTIONS -O1)
# These only put strings together, which gains nothing from more.
set_source_files_properties(
    export/dialects.cpp export/latex.cpp export/results.cpp export/script.cpp pictures/solutions.cpp pictures/staircase.cpp
    PROPERTIES COMPILE_OPTIONS -O1)

# The same code with only its public headers in view: to link into a program, and as the shared library.
add_library(staircase_static INTERFACE)
target_include_directories(staircase_static INTERFACE include)
target_link_libraries(staircase_static INTERFACE $<LINK_ONLY:staircase_library>)

add_library(staircase SHARED $<TARGET_OBJECTS:staircase_library>)
add_library(staircase::staircase ALIAS staircase)
staircase_configure(staircase)
# A minor release may add members to the structures of the C++ interface, which changes their layout.
set_target_properties(staircase PROPERTIES
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
    LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
target_include_directories(staircase INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(staircase PRIVATE staircase_library)
target_link_options(staircase PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
