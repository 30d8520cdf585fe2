lasal_layer(peer FOLDERS . app dial_out lines net USES lasal_peer_os lasal_protocol lasal_symbols lasal_drivers)
lasal_add_parts()
