#include "drivers/ftp/session.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/shared_library.hpp"
#include "base/text.hpp"
#include "drivers/ftp/module.h"

namespace lsl::ftp {
namespace {

#ifdef _WIN32
constexpr const char* kModule = "LasalFtp.dll";
#else
constexpr const char* kModule = "libLasalFtp.so";
#endif

constexpr size_t kMaxListing = 64 << 20;
constexpr size_t kMaxReplyLines = 10'000;

const lasal_ftp_module* load_module() {
    const Path path = own_folder() / kModule;
    const lasal_ftp_module* functions = nullptr;
    try {
        functions = SharedLibrary(path).function<lasal_ftp_get_module_fn>("lasal_ftp_get_module")();
    } catch (const Error& error) {
        fail(Code::Unsupported, "FTP needs {} beside the library, and libcurl: {}", kModule, error.what());
    }
    if (functions->version < LASAL_FTP_VERSION)
        fail(Code::Unsupported, "the FTP module {} is older than the library; update it", to_utf8(path));
    return functions;
}

/// A load that failed is tried again the next time.
const lasal_ftp_module& ftp_module() {
    static const lasal_ftp_module* const functions = load_module();
    return *functions;
}

/// A line end would begin another command, and byte 255 is Telnet's escape.
void require_plain(std::string_view what, std::string_view text) {
    if (std::any_of(text.begin(), text.end(), [](uint8_t c) { return c < ' ' || c == 0xFF; }))
        fail(Code::WrongParameter, "FTP cannot carry {} with a control character or a y with diaeresis",
             what);
}

std::string line_of(std::string_view verb, std::string_view argument) {
    require_plain("a name", argument);
    return fmt::format("{} {}", verb, argument);
}

}  // namespace

std::optional<Reply> read_reply(std::string_view line) {
    // Three digits and a space. Any other line is text within a longer reply.
    if (line.size() < 4 || line.find_first_not_of("0123456789") != 3 || line[3] != ' ')
        return std::nullopt;
    std::string text(trim(line));
    std::erase_if(text, [](uint8_t c) { return c < ' '; });
    return Reply{static_cast<int>(parse_integer(line.substr(0, 3)).value()), from_cp1252(text)};
}

/// One call into the module. No exception may cross it, so one from a callback waits here.
class Session::Request {
public:
    Request(Session& session, std::string command) : session_(session), command_(std::move(command)) {
        call_.command = command_.c_str();
        call_.user = this;
        call_.on_reply = [](void* self, const char* line, size_t size) {
            return guarded(self, [&](Request& request) { request.take_reply({line, size}); });
        };
        call_.on_wait = [](void* self) { return guarded(self, [](Request& request) { request.wait(); }); };
    }

    Reply list(std::string& listing) {
        listing_ = &listing;
        call_.on_listing = [](void* self, const char* text, size_t size) {
            return guarded(self, [&](Request& request) { request.take_listing({text, size}); });
        };
        return perform();
    }

    Reply store(const std::string& name, const Source& source) {
        source_ = &source;
        call_.store = name.c_str();
        call_.read = [](void* self, char* buffer, size_t* size) {
            return guarded(self, [&](Request& request) { *size = request.read(buffer, *size); });
        };
        return perform();
    }

    Reply perform() {
        note_progress();
        const char* reason = "";
        const int status = ftp_module().perform(session_.session_.get(), &call_, &reason);
        if (failure_)
            std::rethrow_exception(failure_);
        const std::string& server = session_.label_;
        if (status == LASAL_FTP_LOGIN_DENIED)
            fail(Code::AccessDenied, "{} refused the login ({}); check FTP_USER and FTP_PASSWORD", server,
                 reply_.text);
        if (status == LASAL_FTP_NO_CONNECTION || (status != LASAL_FTP_OK && session_.home_.empty()))
            fail(Code::ConnectFailed,
                 "cannot use {} ({}); check FTP_PORT, any firewall, and that FTPSVR START has run", server,
                 reason);
        // 421, 425 and 426 are about the connection, not about the file.
        if (status == LASAL_FTP_OK || (reply_.code >= 400 && reply_.code / 10 != 42))
            return reply_;
        fail(status == LASAL_FTP_TIMEOUT ? Code::ReadTimeout : Code::ConnectionReset,
             "the connection to {} failed ({}); what was asked last may or may not have been done", server,
             reason);
    }

private:
    template <typename Work>
    static int guarded(void* self, Work work) noexcept {
        Request& request = *static_cast<Request*>(self);
        try {
            if (!request.failure_)
                work(request);
        } catch (...) {
            request.failure_ = std::current_exception();
        }
        return request.failure_ ? 1 : 0;
    }

    void note_progress() { deadline_ = deadline_in(session_.timeout_); }

    void wait() const {
        if (Clock::now() >= deadline_)
            fail(session_.home_.empty() ? Code::ConnectFailed : Code::ReadTimeout,
                 "{} has been silent for {} ms; what was asked last may or may not have been done",
                 session_.label_, session_.timeout_.count());
        if (session_.while_waiting)
            session_.while_waiting();
    }

    void take_reply(std::string_view line) {
        if (++reply_lines_ > kMaxReplyLines)
            fail(Code::TooLong, "{} answers with more than {} lines", session_.label_, kMaxReplyLines);
        note_progress();
        const std::optional<Reply> reply = read_reply(line);
        if (!reply)
            return;
        reply_ = *reply;
        // After the login comes PWD. Its answer is kept even if it is a refusal, as a sign of the login.
        if (logged_in_ && session_.home_.empty())
            session_.home_ = reply_.text;
        logged_in_ = logged_in_ || reply_.code == 230;
    }

    void take_listing(std::string_view text) {
        if (listing_->size() + text.size() > kMaxListing)
            fail(Code::TooLong, "{} lists more than {} bytes for one folder", session_.label_, kMaxListing);
        listing_->append(text);
        note_progress();
    }

    size_t read(char* buffer, size_t size) {
        if (unsent_.empty())
            unsent_ = (*source_)();
        size = std::min(size, unsent_.size());
        std::copy_n(as_text(unsent_).data(), size, buffer);
        unsent_ = unsent_.subspan(size);
        note_progress();
        return size;
    }

    Session& session_;
    std::string command_;
    lasal_ftp_request call_{};
    Deadline deadline_;
    std::exception_ptr failure_;
    Reply reply_;
    size_t reply_lines_ = 0;
    bool logged_in_ = false;
    std::string* listing_ = nullptr;
    const Source* source_ = nullptr;
    ByteView unsent_;
};

Session::Session(const Server& server)
    : label_(fmt::format("the FTP server at {}:{}", server.address, server.port)), timeout_(server.timeout) {
    require_plain("a user name or password", server.user + server.password);
    const auto millis = static_cast<uint32_t>(server.timeout.count());
    const lasal_ftp_server plain{server.address.c_str(),  server.port, server.user.c_str(),
                                 server.password.c_str(), millis,      millis};
    session_.reset(ftp_module().open(&plain), ftp_module().close);
    if (!session_)
        fail(Code::Unsupported, "libcurl cannot be set up for FTP; it must be version 7.85 or later");
}

Reply Session::command(std::string_view verb, std::string_view argument) {
    return Request(*this, line_of(verb, argument)).perform();
}

Reply Session::list(std::string_view folder, std::string& listing) {
    return Request(*this, line_of("CWD", folder)).list(listing);
}

Reply Session::store(std::string_view folder, const std::string& name, const Source& source) {
    return Request(*this, line_of("CWD", folder)).store(name, source);
}

}  // namespace lsl::ftp
