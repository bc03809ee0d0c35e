# The man page and the completion script come from the program's own table of commands, so they cannot go stale.
add_executable(write_manual completion.cpp main.cpp man_page.cpp)
staircase_configure(write_manual)
target_compile_options(write_manual PRIVATE -O0)
target_link_libraries(write_manual PRIVATE staircase_commands)
set_target_properties(write_manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_custom_command(OUTPUT staircase.1 staircase.bash
    COMMAND write_manual staircase.1 staircase.bash DEPENDS write_manual)
add_custom_target(staircase_manual ALL DEPENDS staircase.1 staircase.bash)

install(FILES ${CMAKE_CURRENT_BINARY_DIR}/staircase.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/staircase.bash RENAME staircase
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
