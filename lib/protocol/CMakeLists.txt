lasal_layer(protocol FOLDERS . USES lasal_base)
