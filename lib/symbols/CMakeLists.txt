lasal_layer(symbols
  SOURCES decode.cpp encode.cpp initial_value.cpp literal.cpp networks.cpp objects.cpp project.cpp project_files.cpp
          project_list.cpp source.cpp text_export.cpp type.cpp type_table.cpp units.cpp xml_export.cpp xml_file.cpp
  USES lasal_base pugixml::pugixml)
