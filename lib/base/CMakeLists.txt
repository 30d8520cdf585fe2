lasal_layer(base
  SOURCES bytes.cpp crc.cpp error.cpp file.cpp log.cpp random.cpp shared_library.cpp text.cpp
  USES fmt::fmt Threads::Threads Boost::headers ${CMAKE_DL_LIBS})
target_include_directories(lasal_base PUBLIC ${PROJECT_SOURCE_DIR}/lib)
