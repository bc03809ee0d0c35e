# The library with its headers, its CMake package and its pkg-config file. All paths are relative, so an installed tree
# can be moved. The programs are installed where they are defined.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/staircase)
install(TARGETS staircase EXPORT staircase INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY library/include/staircase TYPE INCLUDE)
install(EXPORT staircase NAMESPACE staircase:: FILE staircase-targets.cmake DESTINATION ${package_folder})
file(CONFIGURE OUTPUT staircase-config.cmake @ONLY
    CONTENT "include(\"\${CMAKE_CURRENT_LIST_DIR}/staircase-targets.cmake\")\n")
# A later release of the same major version compiles every program that an earlier one did.
write_basic_package_version_file(staircase-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/staircase-config.cmake ${PROJECT_BINARY_DIR}/staircase-config-version.cmake
    DESTINATION ${package_folder})

file(RELATIVE_PATH headers_from_library ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/staircase.pc.in staircase.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/staircase.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
