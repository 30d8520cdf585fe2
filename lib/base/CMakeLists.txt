lasal_layer(base FOLDERS . USES fmt::fmt Threads::Threads Boost::headers ${CMAKE_DL_LIBS})
target_include_directories(lasal_base PUBLIC ${PROJECT_SOURCE_DIR}/lib)
