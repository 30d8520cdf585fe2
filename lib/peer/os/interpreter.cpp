#include "peer/os/interpreter.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <utility>

#include "base/text.hpp"
#include "peer/os/command_line.hpp"

namespace lsl::peer {
namespace {

constexpr size_t kNone = std::string_view::npos;
constexpr int kMaxRebootsInARow = 3;
constexpr uint64_t kMaxAppendSize = 16 << 20;

/// Gives a variable another value until the end of the scope.
template <typename T>
class Scoped {
public:
    Scoped(T& variable, T value) : variable_(variable), old_(std::exchange(variable, std::move(value))) {}
    ~Scoped() { variable_ = std::move(old_); }
    Scoped(const Scoped&) = delete;
    Scoped& operator=(const Scoped&) = delete;

private:
    T& variable_;
    T old_;
};

[[noreturn]] void rethrow_with(std::string_view context) {
    const Error error = current_error();
    throw Error(error.code() == Code::Unsupported ? Code::Unsupported : Code::RemoteError,
                context.empty() ? error.what() : fmt::format("{}: {}", context, error.what()),
                error.remote_code());
}

void require_plain(std::string_view line) {
    if (line.size() > LineInterpreter::kMaxLineLength)
        fail(Code::TooLong, "a line has at most {} bytes", LineInterpreter::kMaxLineLength);
    if (!is_utf8(line) || std::any_of(line.begin(), line.end(),
                                      [](char c) { return static_cast<uint8_t>(c) < 0x20 && c != '\t'; }))
        fail(Code::WrongParameter, "the line holds a control character or is not text");
}

std::string label_key(std::string_view label) {
    label = trim(label.starts_with(':') ? label.substr(1) : label);
    return fold_case(to_cp1252_lossy(label.substr(0, label.find_first_of(" \t"))));
}

std::string_view without_at(std::string_view line) {
    line = trim(line);
    return line.starts_with('@') ? trim(line.substr(1)) : line;
}

}  // namespace

std::string LineInterpreter::run_line(std::string_view line) {
    try {
        line = trim(line);
        require_plain(line);
        while (!line.empty() && !ended_) {
            std::string_view probe = without_at(line);
            if (const auto first = shell_.commands.take(probe); first && first->name() == "REM")
                break;
            const size_t end = find_unquoted(line, '&');
            run_command(line.substr(0, end));
            line = end == kNone ? "" : line.substr(end + 1);
        }
    } catch (...) {
        rethrow_with("");
    }
    return std::move(output_.text);
}

void LineInterpreter::run_autoexec(const DrivePath& file) {
    booting_ = true;
    {
        const Scoped queueing(queueing_, true);
        run_from(file.shown(), [&] { run_batch(file); });
    }
    // A queued RUN or RESET still counts after the file has run into a limit.
    gave_up_ = false;
    lines_ = 0;
    for (const Deferred& deferred : queue_) {
        if (!ended_ && !gave_up_)
            run_from(deferred.origin, [&] { run_command(deferred.line); });
    }
}

void LineInterpreter::run_from(const std::string& origin, const std::function<void()>& work) {
    const Scoped current(origin_, origin);
    try {
        work();
    } catch (...) {
        if (!booting_)
            rethrow_with(origin);
        shell_.log.add(fmt::format("{}: {}", origin, current_error().what()));
    }
}

void LineInterpreter::run_command(std::string_view line) {
    if (nesting_ == kMaxNesting)
        give_up(fmt::format("commands and batch files are nested more than {} deep", kMaxNesting));
    const Scoped nesting(nesting_, nesting_ + 1);
    dispatch(without_at(line));
}

void LineInterpreter::dispatch(std::string_view line) {
    if (line.empty())
        return;
    std::string_view text = line;
    const auto command = shell_.commands.take(text);
    if (command && command->deferred && enqueue(line))
        return;
    const size_t mark = find_unquoted(line, '>');
    if (mark != kNone && !(command && command->syntax == Command::Syntax::Line))
        run_redirected(line, mark);
    else if (command)
        invoke(*command, text);
    else
        run_other(line);
}

void LineInterpreter::run_redirected(std::string_view line, size_t mark) {
    const bool appends = line.substr(mark).starts_with(">>");
    const Call target{shell_, *this, "", split_words(line.substr(mark + (appends ? 2 : 1)))};
    if (target.arguments.size() != 1 || trim(line.substr(0, mark)).empty())
        fail(Code::WrongParameter, "\">\" stands between a command and one file name");
    const Scoped output(output_, Output());
    if (equal_ignoring_case(target.arguments[0], "NUL")) {
        dispatch(trim(line.substr(0, mark)));
        return;
    }
    // A file that cannot be written stops the command before it has done anything.
    const std::string file = target.path(0).text();
    shell_.drives.create(file, 0, true);
    dispatch(trim(line.substr(0, mark)));
    if (output_.cut)
        fail(Code::TooLong, "the output has more than {} bytes, so the file was not written", kMaxOutput);
    Bytes content =
        appends && shell_.drives.exists(file) ? shell_.drives.read(file, kMaxAppendSize) : Bytes();
    Writer(content).bytes(as_bytes(to_cp1252_lossy(boost::replace_all_copy(output_.text, "\n", "\r\n"))));
    shell_.drives.write(file, content);
}

void LineInterpreter::invoke(const Command& command, std::string_view text) {
    try {
        Call call{shell_, *this, std::string(text), {}};
        if (command.syntax == Command::Syntax::Words) {
            call.arguments = split_words(text);
            if (call.arguments.size() < command.min_arguments ||
                call.arguments.size() > command.max_arguments)
                fail(Code::WrongParameter, "expected {}",
                     command.usage.empty() ? "no arguments" : command.usage);
        }
        command.run(call);
    } catch (...) {
        // IF and EXEC only pass on another command, which has named itself.
        rethrow_with(command.syntax == Command::Syntax::Line ? "" : command.name());
    }
}

/// A change of drive, a batch file, or an unknown command.
void LineInterpreter::run_other(std::string_view line) {
    const std::string word = take_word(line);
    const Call call{shell_, *this, "", {word}};
    if (word.size() == 2 && word[1] == ':' && line.empty())
        return dispatch("CD " + word);
    const std::string upper = to_upper(word);
    if (upper.ends_with(".BAT") || upper.ends_with(".LSL")) {
        if (!line.empty())
            fail(Code::WrongParameter, "a batch file takes no arguments");
        return run_batch(call.path(0));
    }
    fail(Code::Unsupported, "\"{}\" is not a command; HELP lists them", word);
}

LineInterpreter::Batch LineInterpreter::load_batch(const DrivePath& file) const {
    Batch batch;
    batch.lines = batch_lines(shell_.drives.read(file.text(), kMaxBatchSize));
    for (size_t i = 0; i < batch.lines.size(); ++i) {
        if (batch.lines[i].starts_with(':'))
            batch.labels.emplace(label_key(batch.lines[i]), i);
    }
    return batch;
}

void LineInterpreter::run_batch(const DrivePath& file) {
    Batch batch = load_batch(file);
    const Scoped current(batch_, &batch);
    while (batch.next < batch.lines.size() && !ended_ && !gave_up_) {
        const std::string& line = batch.lines[batch.next++];
        run_from(fmt::format("{} line {}", file.shown(), batch.next), [&] { run_batch_line(line); });
    }
}

void LineInterpreter::run_batch_line(std::string_view line) {
    if (++lines_ > kMaxLines)
        give_up(fmt::format("stopped after {} lines, in what looks like an endless loop", kMaxLines));
    std::string_view text = without_at(line);
    const auto command = shell_.commands.take(text);
    if (line.empty() || line.starts_with(':') || (command && command->name() == "REM"))
        return;
    require_plain(line);
    if (batch_->echo && !line.starts_with('@'))
        echo(line);
    run_command(line);
}

void LineInterpreter::echo(std::string_view line) {
    // A secret command may stand anywhere in the line, behind IF for example.
    for (std::string_view rest = line; !rest.empty();) {
        rest = without_at(rest);
        std::string_view text = rest;
        if (const auto command = shell_.commands.take(text); command && command->secret && !text.empty())
            return print(fmt::format("{}>{}...", shell_.settings.folder.shown(),
                                     line.substr(0, line.size() - text.size())));
        rest.remove_prefix(std::min(rest.size(), rest.find_first_of(" \t")));
    }
    print(fmt::format("{}>{}", shell_.settings.folder.shown(), line));
}

void LineInterpreter::print(std::string_view line) {
    if (output_.cut)
        return;
    output_.cut = output_.text.size() + line.size() >= kMaxOutput;
    output_.text.append(output_.cut ? "(the output is cut off here)" : line).append("\n");
}

bool LineInterpreter::enqueue(std::string_view line) {
    if (queueing_)
        queue_.push_back({origin_, std::string(line)});
    return queueing_;
}

void LineInterpreter::go_to(std::string_view label) {
    if (batch_ == nullptr)
        fail(Code::WrongParameter, "it works only in a batch file");
    const auto found = batch_->labels.find(label_key(label));
    if (found == batch_->labels.end()) {
        // Going on would run the very lines that were meant to be skipped.
        exit_batch();
        fail(Code::WrongParameter, "there is no label \"{}\", so the file ends here", label);
    }
    batch_->next = found->second;
}

void LineInterpreter::exit_batch() {
    if (batch_ != nullptr)
        batch_->next = batch_->lines.size();
    else if (!booting_)
        ended_ = true;
}

bool LineInterpreter::set_echo(bool on) {
    if (batch_ != nullptr)
        batch_->echo = on;
    return batch_ != nullptr;
}

void LineInterpreter::delay(std::chrono::seconds time) {
    if (delayed_ + time > kMaxDelay)
        give_up(fmt::format("the delays of one run add up to {} s at most", kMaxDelay.count()));
    delayed_ += time;
    if (!shell_.machine.wait(time))
        ended_ = true;
}

void LineInterpreter::reboot() {
    if (booting_ && shell_.reboots_in_a_row >= kMaxRebootsInARow)
        fail(Code::General, "refused, as the last {} starts all ended in a reboot", kMaxRebootsInARow);
    shell_.machine.reboot();
    rebooted_ = true;
    ended_ = true;
}

void LineInterpreter::give_up(const std::string& reason) {
    gave_up_ = true;
    throw Error(Code::TooLong, reason);
}

}  // namespace lsl::peer
