// The FTP module: libcurl, held to the verbs that a controller's server has.
#include "module.h"

#include <curl/curl.h>

#include <array>
#include <memory>
#include <string>

struct lasal_ftp_session {
    std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> curl{curl_easy_init(), curl_easy_cleanup};
    std::string url;
    std::array<char, CURL_ERROR_SIZE> reason{};
    /// Null between requests, when libcurl may still report the farewell.
    const lasal_ftp_request* request = nullptr;
    int attempts = 0;

    ~lasal_ftp_session() { curl.reset(); }

    template <typename Value>
    bool set(CURLoption option, Value value) {
        return curl_easy_setopt(curl.get(), option, value) == CURLE_OK;
    }
};

namespace {

using Session = lasal_ftp_session;

const lasal_ftp_request* request_of(void* session) {
    return static_cast<Session*>(session)->request;
}

size_t on_read(char* buffer, size_t /*one*/, size_t size, void* session) {
    const lasal_ftp_request* request = request_of(session);
    return request->read(request->user, buffer, &size) == 0 ? size : CURL_READFUNC_ABORT;
}

size_t on_data(char* text, size_t /*one*/, size_t size, void* session) {
    const lasal_ftp_request* request = request_of(session);
    const bool wanted = request != nullptr && request->on_listing != nullptr;
    return wanted && request->on_listing(request->user, text, size) != 0 ? 0 : size;
}

size_t on_reply(char* line, size_t /*one*/, size_t size, void* session) {
    const lasal_ftp_request* request = request_of(session);
    return request != nullptr && request->on_reply(request->user, line, size) != 0 ? 0 : size;
}

int on_wait(void* session, curl_off_t /*unused*/, curl_off_t /*unused*/, curl_off_t /*unused*/,
            curl_off_t /*unused*/) {
    const lasal_ftp_request* request = request_of(session);
    return request != nullptr && request->on_wait(request->user) != 0 ? 1 : 0;
}

/// When a connection dies without a reply, libcurl sends the request again on a new one. It may have been
/// carried out, so that is stopped here.
int on_attempt(void* session, char* /*unused*/, char* /*unused*/, int /*unused*/, int /*unused*/) {
    return ++static_cast<Session*>(session)->attempts == 1 ? CURL_PREREQFUNC_OK : CURL_PREREQFUNC_ABORT;
}

bool set_up(Session& session, const lasal_ftp_server& server) {
    for (const CURLoption data :
         {CURLOPT_READDATA, CURLOPT_WRITEDATA, CURLOPT_HEADERDATA, CURLOPT_XFERINFODATA, CURLOPT_PREREQDATA})
        session.set(data, &session);
    const long reply_seconds = (static_cast<long>(server.reply_millis) + 999) / 1000;
    // An empty proxy also switches the environment's proxy variables off. A libcurl may lack proxies
    // altogether.
    const CURLcode proxy = curl_easy_setopt(session.curl.get(), CURLOPT_PROXY, "");
    const bool direct = proxy == CURLE_OK || proxy == CURLE_UNKNOWN_OPTION || proxy == CURLE_NOT_BUILT_IN;
    return direct && session.set(CURLOPT_PROTOCOLS_STR, "ftp") && session.set(CURLOPT_FTP_SKIP_PASV_IP, 1L) &&
           session.set(CURLOPT_FTP_USE_EPSV, 0L) &&
           session.set(CURLOPT_FTP_FILEMETHOD, static_cast<long>(CURLFTPMETHOD_NOCWD)) &&
           session.set(CURLOPT_USERNAME, server.user) && session.set(CURLOPT_PASSWORD, server.password) &&
           session.set(CURLOPT_CONNECTTIMEOUT_MS, static_cast<long>(server.connect_millis)) &&
           session.set(CURLOPT_SERVER_RESPONSE_TIMEOUT, reply_seconds) && session.set(CURLOPT_NOSIGNAL, 1L) &&
           session.set(CURLOPT_ERRORBUFFER, session.reason.data()) && session.set(CURLOPT_NOPROGRESS, 0L) &&
           session.set(CURLOPT_READFUNCTION, on_read) && session.set(CURLOPT_WRITEFUNCTION, on_data) &&
           session.set(CURLOPT_HEADERFUNCTION, on_reply) && session.set(CURLOPT_XFERINFOFUNCTION, on_wait) &&
           session.set(CURLOPT_PREREQFUNCTION, on_attempt);
}

int status_of(CURLcode code) {
    switch (code) {
    case CURLE_OK:
        return LASAL_FTP_OK;
    case CURLE_COULDNT_CONNECT:
    case CURLE_WEIRD_SERVER_REPLY:
        return LASAL_FTP_NO_CONNECTION;
    case CURLE_LOGIN_DENIED:
        return LASAL_FTP_LOGIN_DENIED;
    case CURLE_QUOTE_ERROR:
    case CURLE_UPLOAD_FAILED:
    case CURLE_REMOTE_DISK_FULL:
    case CURLE_REMOTE_ACCESS_DENIED:
    case CURLE_REMOTE_FILE_NOT_FOUND:
    case CURLE_FTP_COULDNT_RETR_FILE:
        return LASAL_FTP_REFUSED;
    case CURLE_OPERATION_TIMEDOUT:
        return LASAL_FTP_TIMEOUT;
    default:
        return LASAL_FTP_BROKEN;
    }
}

using Commands = std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)>;

/// None for an empty line.
Commands commands_of(const std::string& line) {
    Commands commands(line.empty() ? nullptr : curl_slist_append(nullptr, line.c_str()), curl_slist_free_all);
    if (!commands && !line.empty())
        throw std::bad_alloc();
    return commands;
}

CURLcode carry_out(Session& session, const lasal_ftp_request& request) {
    const bool stores = request.store != nullptr;
    const bool lists = request.on_listing != nullptr;
    const bool transfers = stores || lists;
    // The star lets a command fail without libcurl hanging up.
    const Commands before =
        commands_of(request.command == nullptr ? "" : std::string(transfers ? "" : "*") + request.command);
    // A listing ends when its connection closes, and the reply "complete" may overtake it. A tunnel that
    // breaks just then would shorten it unnoticed, so one more command, which changes nothing, must get
    // through.
    const Commands after = commands_of(lists ? "TYPE A" : "");
    const bool ready =
        session.set(CURLOPT_URL, (session.url + (stores ? request.store : "")).c_str()) &&
        session.set(CURLOPT_QUOTE, before.get()) && session.set(CURLOPT_POSTQUOTE, after.get()) &&
        session.set(CURLOPT_UPLOAD, stores ? 1L : 0L) && session.set(CURLOPT_NOBODY, transfers ? 0L : 1L);
    session.request = &request;
    session.attempts = 0;
    const CURLcode code = ready ? curl_easy_perform(session.curl.get()) : CURLE_OUT_OF_MEMORY;
    session.request = nullptr;
    for (const CURLoption option : {CURLOPT_QUOTE, CURLOPT_POSTQUOTE})
        session.set(option, static_cast<curl_slist*>(nullptr));
    return code;
}

Session* open_session(const lasal_ftp_server* server) noexcept {
    static const CURLcode started = curl_global_init(CURL_GLOBAL_DEFAULT);
    if (started != CURLE_OK)
        return nullptr;
    try {
        auto session = std::make_unique<Session>();
        session->url = std::string("ftp://") + server->address + ":" + std::to_string(server->port) + "/";
        return session->curl && set_up(*session, *server) ? session.release() : nullptr;
    } catch (const std::bad_alloc&) {
        return nullptr;
    }
}

int perform(Session* session, const lasal_ftp_request* request, const char** reason) noexcept {
    session->reason.front() = '\0';
    CURLcode code = CURLE_OUT_OF_MEMORY;
    try {
        code = carry_out(*session, *request);
    } catch (const std::bad_alloc&) {
        // `code` says so.
    }
    if (session->attempts > 1) {
        *reason = "the server hung up without an answer";
        return LASAL_FTP_BROKEN;
    }
    *reason = session->reason.front() != '\0' ? session->reason.data() : curl_easy_strerror(code);
    return status_of(code);
}

void close_session(Session* session) noexcept {
    delete session;
}

}  // namespace

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED __attribute__((visibility("default")))
#endif

extern "C" EXPORTED const lasal_ftp_module* lasal_ftp_get_module() {
    static const lasal_ftp_module functions{LASAL_FTP_VERSION, open_session, perform, close_session};
    return &functions;
}
