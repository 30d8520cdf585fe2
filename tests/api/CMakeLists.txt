lasal_add_parts()
