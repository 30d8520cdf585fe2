#include "shell/call.hpp"

#ifdef _WIN32
#include <process.h>
#else
#include <unistd.h>
#endif

#include <algorithm>
#include <atomic>
#include <mutex>

#include "base/file.hpp"
#include "base/log.hpp"
#include "client/environment.hpp"
#include "protocol/calendar.hpp"

namespace lsl::api {
namespace {

namespace fs = std::filesystem;

std::atomic<bool> settings_applied{false};
std::atomic<bool> log_all_calls{false};
std::atomic<bool> log_refresh_calls{false};

int process_id() {
#ifdef _WIN32
    return _getpid();
#else
    return getpid();
#endif
}

/// The vendor's debug log: a file of a limited number of lines, with the one before it as .BAK.
class DebugFile {
public:
    explicit DebugFile(const client::Environment& settings)
        : path_(fs::temp_directory_path() / path_from_utf8(settings.debug_file)),
          limit_(settings.debug_lines) {
        if (settings.file_per_process)
            path_.replace_filename(path_from_utf8(
                fmt::format("{}_{}{}", to_utf8(path_.stem()), process_id(), to_utf8(path_.extension()))));
    }

    void add(const std::string& message) {
        const std::lock_guard lock(mutex_);
        if (!file_)
            open();
        if (lines_ >= limit_) {
            file_.reset();
            fs::rename(path_, Path(path_).replace_extension(".BAK"));
            open();
        }
        const DateTime now = DateTime::from_unix_millis(
            std::chrono::duration_cast<Millis>(std::chrono::system_clock::now().time_since_epoch()).count());
        file_->write(
            as_bytes(fmt::format("{}-{:02}-{:02}T{:02}:{:02}:{:02}.{:03}Z {}\n", now.year, now.month, now.day,
                                 now.hour, now.minute, now.second, now.millisecond, message)));
        ++lines_;
    }

private:
    static constexpr uint64_t kCountedUpTo = 64 << 20;

    void open() {
        // The folder is everybody's, so a link in it may be somebody's trap.
        if (fs::is_symlink(path_))
            fail(Code::FileOpen, "the debug file is a link");
        file_.emplace(path_, File::Mode::Append);
        if (file_->size() > kCountedUpTo) {
            lines_ = limit_;
        } else {
            const Bytes content = read_file(path_, 2 * kCountedUpTo);
            lines_ = std::count(content.begin(), content.end(), '\n');
        }
    }

    Path path_;
    int64_t limit_;
    int64_t lines_ = 0;
    std::mutex mutex_;
    std::optional<File> file_;
};

bool is_logged(std::string_view function) {
    return log_all_calls.load(std::memory_order_relaxed) ||
           (log_refresh_calls.load(std::memory_order_relaxed) && function.starts_with("LslRefreshList"));
}

/// A log callback may call the library, and the error of the call that is being logged must survive that.
template <typename Work>
void log_quietly(Work work) noexcept {
    try {
        const LastError before = last_error();
        work();
        set_last_error(Error(before.code, before.message, before.remote_code));
    } catch (...) {
        // No memory for a line of the log.
    }
}

}  // namespace

void apply_debug_settings() {
    settings_applied = true;
    const client::Environment settings = client::current_environment();
    log_all_calls = settings.log_calls || settings.debug_level >= static_cast<int>(LogLevel::Debug);
    log_refresh_calls = settings.refresh_debug_level > 0;
    if (settings.debug_level == 0 && !log_all_calls && !log_refresh_calls)
        return set_log_sink(LogOutlet::DebugFile, 0, {});
    const int level = static_cast<int>(log_all_calls || log_refresh_calls ? LogLevel::Debug : LogLevel::Info);
    set_log_sink(LogOutlet::DebugFile, level,
                 [file = std::make_shared<DebugFile>(settings)](LogLevel, const std::string& message) {
                     file->add(message);
                 });
}

void log_entry(const char* function) noexcept {
    if (!settings_applied.load(std::memory_order_relaxed))
        log_quietly(apply_debug_settings);
    if (is_logged(function))
        log_quietly([&] { log(LogLevel::Debug, "> {}", function); });
}

void log_exit(const char* function, Code code) noexcept {
    if (code != Code::Ok && log_wanted(LogLevel::Error))
        log_quietly([&] {
            log(LogLevel::Error, "{} failed with 0x{:08X}: {}", function, static_cast<uint32_t>(code),
                last_error().message);
        });
    if (is_logged(function))
        log_quietly([&] { log(LogLevel::Debug, "< {}", function); });
    // Programs also ask the system after a success: after the Offline that follows a failed Online, or when
    // *pResult is negative.
    publish_last_error(last_error().code);
}

}  // namespace lsl::api
