#include "client/control.hpp"

namespace lsl::client {
namespace {

using ext::Op;

constexpr std::string_view kDownloading = "downloading a project";

}  // namespace

online::ProjectInfo project_info(Connection& connection, ModuleFilter filter) {
    Connection::Turn turn(connection);
    // In the one capture both words are equal, so their order is confirmed only where it does not matter.
    OnlineLink& link = filter.mask == filter.value ? turn.online()
                                                   : turn.peer("a module type that differs from its mask",
                                                               "give the same value for both");
    const ByteView data =
        link.request(online::Command::ProjectInfo, Fields().u32(filter.mask).u32(filter.value));
    if (data.size() < 13)
        link.fail(Code::RemoteError, "the controller gave no project information; it may have no project");
    Reader in(data);
    return online::read_project_info(in);
}

Bytes plc_info(Connection& connection) {
    return connection.call_peer("asking for PLC information", Op::PlcInfo);
}

Bytes memory_info(Connection& connection) {
    return connection.call_peer("asking for memory information", Op::MemoryInfo);
}

std::string serial_number(Connection& connection, char drive) {
    return std::string(as_text(connection.call_peer("asking for a serial number", Op::SerialNumber,
                                                    Fields().u8(static_cast<uint8_t>(drive)))));
}

DateTime read_clock(Connection& connection) {
    const Bytes data = connection.call_peer("reading the clock", Op::ReadClock);
    Reader in(data);
    return ext::read_time(in);
}

void set_clock(Connection& connection, const DateTime& time) {
    if (!time.valid())
        fail(Code::WrongParameter, "{}-{:02}-{:02} {:02}:{:02}:{:02}.{:03} is no time from 1980 to 2107",
             time.year, time.month, time.day, time.hour, time.minute, time.second, time.millisecond);
    Fields request;
    ext::write_time(request, time);
    connection.call_peer("setting the clock", Op::SetClock, request);
}

void run(Connection& connection) {
    connection.call_peer("starting the application", Op::Run);
}

void reset(Connection& connection) {
    connection.call_peer("resetting the application", Op::Reset);
}

std::string run_command(Connection& connection, std::string_view line) {
    return std::string(
        as_text(connection.call_peer("running a command", Op::Command, Fields().c_string(line))));
}

void announce_file_update(Connection& connection, uint32_t step) {
    if (step > 2)
        fail(Code::WrongParameter, "the type of a file update is 0 (start), 1 (cancel) or 2 (end), not {}",
             step);
    connection.call_peer("announcing a file update", Op::FileUpdate, Fields().u8(static_cast<uint8_t>(step)));
}

void begin_project(Connection& connection, std::string_view name) {
    connection.call_peer(kDownloading, Op::BeginProject, Fields().c_string(name));
}

void load_module(Connection& connection, ByteView module, const Progress& progress) {
    upload(connection, module, {"", true, true, ext::UploadKind::Module}, progress);
}

void link_project(Connection& connection) {
    connection.call_peer("linking a project", Op::Link);
}

void save_project(Connection& connection) {
    connection.call_peer("saving a project", Op::SaveProject);
}

void load_image(Connection& connection, const ProjectImage& image, const Progress& progress) {
    begin_project(connection, image.name);
    TransferState state{image.modules.size(), 0, static_cast<uint32_t>(image.modules.size())};
    for (const Bytes& module : image.modules) {
        if (progress && !progress(state))
            fail(Code::AbortedByUser, "the callback aborted the download after {} of {} modules", state.done,
                 state.total);
        load_module(connection, module, {});
        ++state.done;
        --state.blocks_left;
    }
}

void install_os(Connection& connection, const Path& image, const Progress& progress) {
    upload(connection, image, {"", true, true, ext::UploadKind::OperatingSystem}, progress);
}

}  // namespace lsl::client
