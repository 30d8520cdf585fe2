/* What a program needs beyond lasal/lasal.h to examine a controller. All of it only reads, and works on a
 * stock controller too. */
#ifndef LASAL_INSPECT_H
#define LASAL_INSPECT_H

#include "lasal.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Makes exactly one round trip on a link that is up, so the time of the call is the link's. */
LASAL_API lasal_status LASAL_CALL lasal_ping(lasal_plc plc);

/** The name of a CS_* number from 0 to 255 as a STRING, such as "RUN RAM". Clear `name` afterwards. */
LASAL_API lasal_status LASAL_CALL lasal_cpu_state_name(int32_t state, lasal_value* name);

/** Fills `buffer` from a file's byte `offset` on; a file that is too short is an error. */
LASAL_API lasal_status LASAL_CALL lasal_read_file_part(lasal_plc plc, const char* remote, uint32_t offset,
                                                       void* buffer, uint32_t size);

/** The content of a text file as a STRING. It may be UTF-8 or UTF-16, with or without a byte-order mark;
 * anything else is taken as Windows-1252, the controller's code page. Clear `text` afterwards. */
LASAL_API lasal_status LASAL_CALL lasal_decode_text(const void* data, size_t size, lasal_value* text);

typedef struct lasal_unit {
    /** What the server holds for one of the unit: 10000 if it counts tenths of a micrometre and this is mm.
     */
    double counts;
    /** NULL if the project gives none. Valid while the project is open. */
    const char* name;
} lasal_unit;

/** The unit in which the project writes the initial value of the server with that index. */
LASAL_API lasal_status LASAL_CALL lasal_project_unit(lasal_project project, uint32_t index, lasal_unit* unit);

#ifdef __cplusplus
}
#endif

#endif
