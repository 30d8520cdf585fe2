lasal_layer(client FOLDERS . USES lasal_protocol lasal_symbols lasal_drivers)
lasal_add_parts()
