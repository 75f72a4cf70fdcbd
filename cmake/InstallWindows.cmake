# Puts every DLL beside the programs, and describes the installer and the archive. Untested on Windows.

find_program(WINDEPLOYQT windeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
list(TRANSFORM CMAKE_PREFIX_PATH APPEND /bin OUTPUT_VARIABLE dll_folders)
install(CODE "set(windeployqt [[${WINDEPLOYQT}]])")
install(CODE "set(dll_folders [[${dll_folders}]])")
install(CODE [[
    set(bin "${CMAKE_INSTALL_PREFIX}/bin")
    set(programs "${bin}/$<TARGET_FILE_NAME:meterdesk>" "${bin}/$<TARGET_FILE_NAME:meterdesk-cli>")

    # The core is named too, because it alone links to Qt's serial and SQL modules. Qt's translations are
    # copied below instead: the tool would merge them under a name that the program does not load.
    execute_process(COMMAND "${windeployqt}" --no-translations --no-compiler-runtime --dir "${bin}"
                            ${programs} "${bin}/$<TARGET_FILE_NAME:meterdesk-core>"
                    COMMAND_ERROR_IS_FATAL ANY)

    # What Qt's tool leaves: libzip, muparser and whatever those were built with.
    file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${programs} DIRECTORIES ${dll_folders}
         RESOLVED_DEPENDENCIES_VAR dlls
         PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" "^qt6" "^msvcp" "^vcruntime"
         POST_EXCLUDE_REGEXES "[/\\][Ss]ystem32[/\\]")
    list(FILTER dlls EXCLUDE REGEX "meterdesk-core[.]dll$")
    file(INSTALL ${dlls} DESTINATION "${bin}")
]])
install(FILES ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/qtbase_zh_CN.qm DESTINATION bin/translations)
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_VENDOR MeterDesk)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Configure and monitor Modbus instruments")
set(CPACK_PACKAGE_INSTALL_DIRECTORY MeterDesk)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_PACKAGE_EXECUTABLES meterdesk MeterDesk) # The Start menu's entry.
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
include(CPack)
