/* What the library asks of its FTP module. A later version only appends to lasal_ftp_module. */
#ifndef LASAL_FTP_MODULE_H
#define LASAL_FTP_MODULE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define LASAL_FTP_VERSION 1

enum {
    LASAL_FTP_OK = 0,
    LASAL_FTP_NO_CONNECTION = 1,
    LASAL_FTP_LOGIN_DENIED = 2,
    /* The server said no to a transfer or to its folder. */
    LASAL_FTP_REFUSED = 3,
    LASAL_FTP_TIMEOUT = 4,
    /* The connection was lost, or a callback ended the request. */
    LASAL_FTP_BROKEN = 5
};

typedef struct lasal_ftp_session lasal_ftp_session;

typedef struct lasal_ftp_server {
    /* A numeric IPv4 address. Data connections go there too, whatever the server says. */
    const char* address;
    uint16_t port;
    const char* user;
    const char* password;
    uint32_t connect_millis;
    uint32_t reply_millis;
} lasal_ftp_server;

/* A callback that returns non-zero ends the request. */
typedef struct lasal_ftp_request {
    /* A command line, or NULL. Without a transfer, a refusal of it is no failure: see on_reply. */
    const char* command;
    /* To store a file after the command: its name, of letters, digits and dots, and its content. `read` puts
       the count of bytes in *size, which is the buffer's on entry; 0 ends the file. */
    const char* store;
    int (*read)(void* user, char* buffer, size_t* size);
    /* To list the current folder after the command. */
    int (*on_listing)(void* user, const char* text, size_t size);
    /* Each line that the server sends. */
    int (*on_reply)(void* user, const char* line, size_t size);
    /* At least once a second. */
    int (*on_wait)(void* user);
    void* user;
} lasal_ftp_request;

typedef struct lasal_ftp_module {
    uint32_t version;
    /* Connects nothing yet. NULL if libcurl cannot be set up. */
    lasal_ftp_session* (*open)(const lasal_ftp_server* server);
    /* Logs in if need be, and never sends a request twice. *reason lasts until the session's next call. */
    int (*perform)(lasal_ftp_session* session, const lasal_ftp_request* request, const char** reason);
    void (*close)(lasal_ftp_session* session);
} lasal_ftp_module;

/* The type of the one export, lasal_ftp_get_module. */
typedef const lasal_ftp_module* lasal_ftp_get_module_fn(void);

#ifdef __cplusplus
}
#endif

#endif
