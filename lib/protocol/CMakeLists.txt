lasal_layer(protocol
  SOURCES calendar.cpp comlink.cpp cpu_state.cpp direct.cpp extension.cpp files.cpp frame_buffer.cpp interpreter.cpp
          online.cpp project_image.cpp
  USES lasal_base)
