# Compiles a C library that needs no configuring into one archive. recipes.mjs gives the variables.
cmake_minimum_required(VERSION 3.18)
project(archive C ASM)

list(TRANSFORM FILES PREPEND ${SOURCE}/)
list(TRANSFORM HEADERS PREPEND ${SOURCE}/)
file(GLOB files ${FILES})

add_library(${NAME} STATIC ${files})
target_include_directories(${NAME} PRIVATE ${SOURCE} ${CMAKE_INSTALL_PREFIX}/include)
target_compile_definitions(${NAME} PRIVATE ${DEFINES})
install(TARGETS ${NAME})
install(FILES ${HEADERS} TYPE INCLUDE)
