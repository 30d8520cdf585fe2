#include <memory>
#include <mutex>

#include "common/stop_signal.hpp"
#include "lasal/commands.hpp"
#include "lasal/live_table.hpp"
#include "lasal/names.hpp"
#include "lasal/output.hpp"
#include "lasal/target.hpp"
#include "lasal/watching.hpp"

namespace tool {
namespace {

constexpr std::chrono::milliseconds kFrame{200};

/// The terminal's second screen, which leaves the scrollback as it was.
class Screen {
public:
    Screen() { print("\x1B[?1049h"); }
    ~Screen() {
        std::fputs("\x1B[?1049l", stdout);
        std::fflush(stdout);
    }
    Screen(const Screen&) = delete;
    Screen& operator=(const Screen&) = delete;

    /// With wrapping off, since some characters take two columns.
    static void draw(const std::vector<std::string>& lines) {
        print("\x1B[H\x1B[?7l" + joined(lines, "\x1B[K\r\n") + "\x1B[J\x1B[?7h");
    }
};

std::string line_for(const lasal::Change& change, bool as_json) {
    if (as_json) {
        Json json = to_json(change.name, change);
        json.set("time", timestamp());
        return json.dump();
    }
    const bool is_plain_number =
        is_number(change.value) && change.value.text.find_first_not_of("0123456789+-.e") == std::string::npos;
    return fmt::format("{},{},{},{}", timestamp(), csv_text(change.name),
                       is_plain_number ? change.value.text : csv_text(change.value.text),
                       change.error ? csv_text(change.error->what()) : "");
}

/// Shared with the library's threads, whose callbacks may outlast the command.
class Watch {
public:
    Watch(const Arguments& arguments, const std::vector<std::string>& names)
        : as_json_(arguments.json), values_left_(arguments.count) {
        if (!arguments.json && !arguments.csv && terminal::is_capable(stdout))
            table_.emplace(label_of(arguments), names);
    }

    bool is_live() const { return table_.has_value(); }

    void change(const lasal::Change& change) {
        const std::lock_guard lock(mutex_);
        if (stop_requested())
            return;
        try {
            if (table_)
                table_->change(change);
            else
                print_line((std::exchange(started_, true) || as_json_ ? "" : "time,name,value,error\n") +
                           line_for(change, as_json_));
        } catch (...) {
            failure_ = std::current_exception();
        }
        if (failure_ || (!change.error && values_left_ != 0 && --values_left_ == 0))
            request_stop();
    }

    void link(const std::string& reason) {
        const std::lock_guard lock(mutex_);
        if (table_)
            table_->link(reason);
    }

    std::vector<std::string> next_frame(terminal::Size size) {
        const std::lock_guard lock(mutex_);
        table_->tick();
        return table_->lines(size);
    }

    void finish() {
        request_stop();
        const std::lock_guard lock(mutex_);
        if (failure_)
            std::rethrow_exception(failure_);
    }

private:
    std::mutex mutex_;
    const bool as_json_;
    uint32_t values_left_;
    bool started_ = false;
    std::optional<LiveTable> table_;
    std::exception_ptr failure_;
};

}  // namespace

lasal::Subscription subscribe(const lasal::Plc& plc, const Arguments& arguments,
                              const std::vector<std::string>& names,
                              std::function<void(const lasal::Change&)> changed) {
    try {
        return plc.subscribe(names, std::move(changed), std::chrono::milliseconds(arguments.interval_ms));
    } catch (const lasal::Error& error) {
        for (const std::string& name : names)
            if (std::string_view(error.what()).starts_with(name + ": "))
                throw with_suggestion(error, name, arguments);
        throw;
    }
}

Exit command::watch(const Arguments& arguments) {
    const std::vector<std::string> names = expand_patterns(arguments);
    const lasal::Plc plc = connect(arguments);
    const auto watch = std::make_shared<Watch>(arguments, names);
    const lasal::Subscription subscription =
        subscribe(plc, arguments, names, [watch](const lasal::Change& change) { watch->change(change); });
    std::optional<Screen> screen;
    if (watch->is_live()) {
        plc.on_link([watch](bool, const std::string& reason) { watch->link(reason); });
        screen.emplace();
    }
    const Stopwatch time;
    while (!wait_for_stop(screen ? kFrame : kFrame / 10) &&
           (arguments.seconds == 0 || time.seconds() < arguments.seconds))
        if (screen)
            Screen::draw(watch->next_frame(terminal::size_of(stdout)));
    screen.reset();
    watch->finish();
    // The last state stays in view.
    if (watch->is_live()) {
        std::vector<std::string> lines = watch->next_frame({terminal::size_of(stdout).columns, SIZE_MAX});
        lines.erase(lines.begin() + 1);
        print_line(joined(lines, "\n"));
    }
    return Exit::Ok;
}

}  // namespace tool
