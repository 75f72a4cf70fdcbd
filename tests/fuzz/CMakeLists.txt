# The framer's sources are compiled in, so that they get libFuzzer's coverage.
set(core ${PROJECT_SOURCE_DIR}/core)
add_executable(fuzz_framer fuzz_framer.cpp
    ${core}/base/text.cpp ${core}/link/frame.cpp ${core}/link/framing.cpp ${core}/link/replyscanner.cpp)
target_include_directories(fuzz_framer PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(fuzz_framer PRIVATE Qt6::Core)
target_compile_options(fuzz_framer PRIVATE -O1 -g1 -UNDEBUG -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_link_options(fuzz_framer PRIVATE -fsanitize=fuzzer,address,undefined)
