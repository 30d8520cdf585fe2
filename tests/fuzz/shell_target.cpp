// The controller's command line, batch files and paths, on a fake machine with drives in a temporary folder.
#include "base/text.hpp"
#include "fuzz/target.hpp"
#include "peer/os/fake_machine.hpp"
#include "peer/os/interpreter.hpp"
#include "support/folders.hpp"

namespace fuzz {
namespace {

using namespace lsl;
using files::DrivePath;

class Console {
public:
    Console() {
        std::filesystem::create_directory(root_ / "D");
        drives.make_folder("C:\\DIR", false, false);
        drives.write("C:\\DIR\\A.TXT", as_bytes("content\r\n"));
        drives.limit_free_space(1 << 18);
        // Running each loop up to the interpreter's own limit would take most of the time.
        shell.add_command({"GOTO", "label", "Jumps a few times.",
                           [this](peer::Call& call) {
                               if (++jumps_ < 8)
                                   call.interpreter.go_to(call.arguments[0]);
                           },
                           1, 1});
    }

    void require_sound() const {
        require(std::distance(std::filesystem::directory_iterator(folder_.path()), {}) == 1,
                "nothing is made outside the root folder");
        require_no_refusal([this] { peer::Drives(root_, clock_).letters(); });
    }

private:
    test::TempFolder folder_;
    Path root_ = folder_ / "root";
    peer::WallClock clock_;
    test::FakeMachine machine_;
    int jumps_ = 0;

public:
    peer::Drives drives{root_, clock_};
    peer::EventLog log{drives, clock_};
    peer::Shell shell{machine_, drives, log, clock_};
};

/// Each piece is a line.
void command_lines(ByteView input) {
    Console console;
    for (const ByteView line : pieces(input))
        accepts([&] { require(is_utf8(console.shell.execute(as_text(line))), "commands print UTF-8"); });
    console.require_sound();
}

/// The first piece is AUTOEXEC.LSL, and the last is B.BAT.
void batch_files(ByteView input) {
    const std::vector<ByteView> all = pieces(input);
    Console console;
    console.drives.write("C:\\AUTOEXEC.LSL", all[0]);
    if (all.size() > 1)
        console.drives.write("C:\\B.BAT", all.back());
    require_no_refusal([&] { console.shell.boot(); });
    console.require_sound();
}

/// The first piece is a path, and the last a pattern.
void drive_path(ByteView input) {
    const std::vector<ByteView> all = pieces(input);
    files::matches_pattern(as_text(all[0]), as_text(all.back()));
    const DrivePath path = DrivePath::parse(as_text(all[0]), {'D', {"DIR"}});
    for (const std::string& name : path.names)
        require(name != ".." && files::name_fault(name).empty() && files::matches_pattern(name, name),
                "a path is made of safe names");
    require_no_refusal([&] {
        const DrivePath again = DrivePath::parse(path.text());
        require(again.letter == path.letter && again.names == path.names, "a path reads back the same");
    });
    DrivePath::parse(as_text(all.back()), path, true);
}

}  // namespace

Target shell_target() {
    return {{'L', command_lines}, {'B', batch_files}, {'P', drive_path}};
}

}  // namespace fuzz
