#include "peer/net/extension_service.hpp"

#include <algorithm>
#include <array>

#include "base/crc.hpp"
#include "base/text.hpp"
#include "peer/app/system_variables.hpp"
#include "peer/net/memory_spans.hpp"
#include "peer/peer.hpp"

namespace lsl::peer {
namespace {

using ext::Op;

constexpr size_t kFindPage = 256 << 10;

/// A module is parsed as a whole, so it is collected in memory.
class ModuleUpload final : public Upload {
public:
    ModuleUpload(Peer& peer, uint32_t size) : peer_(peer), share_(peer.sessions().quotas().modules) {
        if (!share_.grow_to(size))
            fail(Code::TooLong, "a module, with all others that are on their way, has at most {} MiB",
                 peer.sessions().quotas().modules.limit() >> 20);
        content_.reserve(size);
    }

    void write(ByteView bytes) override { Writer(content_).bytes(bytes); }
    void commit(bool /*sync*/) override {
        peer_.runtime().while_stopped("loading a module", CpuState::Load, CpuState::Ready,
                                      CpuState::WrongModule,
                                      [this] { peer_.projects().add_module(std::move(content_)); });
    }

private:
    Peer& peer_;
    Quota::Share share_;
    Bytes content_;
};

/// Stores the image and goes through the states of an installation. Nothing of it is ever run.
class OsUpload final : public Upload {
public:
    OsUpload(Peer& peer, uint32_t size) : peer_(peer), size_(size) {
        if (size == 0)
            fail(Code::InvalidData, "the operating system image is empty");
        peer.drives().make_folder("C:\\LSLSYS", true, true);
        file_ = peer.drives().create("C:\\LSLSYS\\OSIMAGE.BIN", size, true);
    }

    void write(ByteView bytes) override { file_->write(bytes); }
    void commit(bool /*sync*/) override {
        file_->commit(true);
        for (const CpuState state : {CpuState::OsProgramming, CpuState::OsBurn, CpuState::OsInstall}) {
            peer_.runtime().halt(state);
            peer_.journal().event(cpu_state_name(state));
            peer_.wait(Millis(100));
        }
        peer_.runtime().halt(CpuState::OsInstalled);
        peer_.journal().event(
            fmt::format("OS INSTALLED: an image of {} bytes is stored, and is not run", size_));
    }

private:
    Peer& peer_;
    uint32_t size_;
    std::unique_ptr<Upload> file_;
};

void write_plc_info(Writer& out) {
    // No code, so no code area.
    out.u32(0).u32(0).u32(Application::kDataStart).u32(Application::kMaxData).u32(0);
    out.c_string(Peer::kName)
        .c_string("GNO")
        .c_string(fmt::format("{:04X}", system_variables::kOsVersion))
        .c_string("OSRTB")
        .c_string("   ");
}

void write_memory_info(Writer& out, Application& application) {
    constexpr uint32_t kDataArea = 1;
    constexpr uint32_t kRetainArea = 5;
    constexpr uint32_t kAllValid = 7;
    constexpr uint32_t kOnlyUsedValid = 4;
    size_t retained = 0;
    for (Variable* variable : application.retentive())
        retained += application.content(*variable).size();
    out.u32(2);
    out.u32(kDataArea)
        .u32(Application::kDataStart)
        .u32(Application::kMaxData)
        .size32(application.memory_used())
        .u32(kAllValid);
    out.u32(kRetainArea).u32(0).u32(0).size32(retained).u32(kOnlyUsedValid);
}

std::string serial_number(Peer& peer, char drive) {
    if (drive == 0)
        return peer.settings().serial_number;
    const std::string letter = to_upper({&drive, 1});
    if (peer.drives().letters().find(letter) == std::string::npos)
        files::fail(files::FileError::DriveNotFound, "there is no drive {}:", from_cp1252(letter));
    return fmt::format("{:08X}", crc32(as_bytes(peer.settings().serial_number + letter)));
}

/// How much the reply to these arguments can hold, where that may be much. Refuses more than a block.
size_t largest_result(Op operation, Reader arguments) {
    uint64_t size = 0;
    switch (operation) {
    case Op::ReadMemory:
        size = total_size(arguments.rest());
        break;
    case Op::ReadFile:
        arguments.bytes(8);
        size = arguments.u32();
        break;
    case Op::Find:
    case Op::CheckDrive:
        return 2 * kFindPage;
    case Op::Command:
        return ext::kMaxBlock;
    default:
        return 0;
    }
    if (size > ext::kMaxBlock)
        fail(Code::TooLong, "one request reads at most {} bytes", ext::kMaxBlock);
    return static_cast<size_t>(size);
}

}  // namespace

ExtensionService::ExtensionService(Peer& peer, FrameBudget::Loan& loan)
    : peer_(peer), loan_(loan), handles_(peer.sessions().quotas().transfers) {}

void ExtensionService::handle(Reader& in, Bytes& reply) {
    const auto operation = static_cast<Op>(in.u16());
    const size_t room = largest_result(operation, in);
    loan_.borrow(room);
    reply.reserve(reply.size() + room);
    Writer out(reply);
    if (!handle_memory(operation, in, out) && !handle_transfer(operation, in, reply) &&
        !handle_drives(operation, in, out) && !handle_control(operation, in, out))
        fail(Code::Unsupported,
             "this peer does not know operation {} of the extension; it may be older than the library",
             static_cast<int>(operation));
}

void ExtensionService::require_bound_run(const Runtime::Access& access) const {
    access.running();
    if (bound_run_ && *bound_run_ != peer_.runtime().instance())
        throw Error(Code::InvalidAddress, "the application was restarted", kOtherRun);
}

bool ExtensionService::handle_memory(Op operation, Reader& in, Writer& out) {
    if (operation != Op::BindRun && operation != Op::ReadMemory && operation != Op::WriteMemory)
        return false;
    const Runtime::Access access(peer_.runtime());
    Application& application = access.running();
    if (operation == Op::BindRun) {
        bound_run_ = peer_.runtime().instance();
        out.u32(*bound_run_);
        return true;
    }
    require_bound_run(access);
    if (operation == Op::WriteMemory) {
        const uint32_t address = in.u32();
        const ByteView data = in.rest();
        std::copy(data.begin(), data.end(), application.require_memory(address, data.size()).begin());
        access.keep_retentive();
        return true;
    }
    read_spans(application, in.rest(), out);
    return true;
}

bool ExtensionService::handle_transfer(Op operation, Reader& in, Bytes& reply) {
    switch (operation) {
    case Op::OpenFile: {
        File file = peer_.drives().open(in.c_string());
        const auto size = static_cast<uint32_t>(file.size());
        Writer(reply).u32(handles_.add(std::move(file))).u32(size);
        return true;
    }
    case Op::ReadFile: {
        File& file = handles_.file(in.u32());
        const uint32_t offset = in.u32();
        append_file_part(file, offset, in.u32(), reply);
        return true;
    }
    case Op::BeginUpload:
        Writer(reply).u32(begin_upload(in));
        return true;
    case Op::WriteUpload: {
        const uint32_t handle = in.u32();
        const uint32_t offset = in.u32();
        handles_.write(handle, offset, in.rest());
        return true;
    }
    case Op::CommitUpload: {
        const uint32_t handle = in.u32();
        handles_.commit(handle, (in.u8() & ext::kNoSync) == 0);
        return true;
    }
    case Op::CloseHandle:
        handles_.close(in.u32());
        return true;
    default:
        return false;
    }
}

uint32_t ExtensionService::begin_upload(Reader& in) {
    const auto kind = static_cast<ext::UploadKind>(in.u8());
    const uint8_t flags = in.u8();
    const uint32_t size = in.u32();
    const std::string_view path = in.c_string();
    switch (kind) {
    case ext::UploadKind::File:
        return handles_.add(peer_.drives().create(path, size, (flags & ext::kMayCreate) != 0), size);
    case ext::UploadKind::Module:
        if (!peer_.projects().download_pending())
            fail(Code::InvalidProjectState,
                 "no download has begun; reset the application and call LoadPrj first");
        return handles_.add(std::make_unique<ModuleUpload>(peer_, size), size);
    case ext::UploadKind::OperatingSystem:
        return handles_.add(std::make_unique<OsUpload>(peer_, size), size);
    }
    fail(Code::Unsupported, "this peer does not know that kind of upload");
}

bool ExtensionService::handle_drives(Op operation, Reader& in, Writer& out) {
    Drives& drives = peer_.drives();
    switch (operation) {
    case Op::Flush:
        drives.flush();
        return true;
    case Op::SetAttributes: {
        const uint8_t attributes = in.u8();
        drives.set_attributes(in.c_string(), attributes);
        return true;
    }
    case Op::Find:
        find(in, out);
        return true;
    case Op::RemoveFile:
        drives.remove_file(in.c_string());
        return true;
    case Op::RemoveFolder:
        drives.remove_folder(in.c_string());
        return true;
    case Op::Rename: {
        const std::string_view from = in.c_string();
        drives.rename(from, in.c_string());
        return true;
    }
    case Op::MakeFolder: {
        const uint8_t flags = in.u8();
        drives.make_folder(in.c_string(), (flags & ext::kParents) != 0, (flags & ext::kNoSync) == 0);
        return true;
    }
    case Op::ListDrives:
        out.bytes(as_bytes(drives.letters()));
        return true;
    case Op::DiskSpace: {
        const files::DiskSpace space = drives.space(static_cast<char>(in.u8()));
        out.u32(space.bytes_per_sector)
            .u32(space.sectors_per_cluster)
            .u32(space.total_clusters)
            .u32(space.free_clusters);
        return true;
    }
    case Op::CheckDrive: {
        const auto letter = static_cast<char>(in.u8());
        const CheckReport report = drives.check(letter, in.u8() != 0);
        out.u32(report.errors);
        for (const std::string& line : report.lines)
            if (ByteView(out).size() < kFindPage)
                out.c_string(line);
        return true;
    }
    case Op::FormatDrive:
        drives.format(static_cast<char>(in.u8()));
        return true;
    default:
        return false;
    }
}

void ExtensionService::find(Reader& in, Writer& out) {
    std::vector<files::Entry> entries = peer_.drives().find(in.c_string());
    const auto order = [](std::string_view name) { return std::pair(to_upper(name), name); };
    std::sort(entries.begin(), entries.end(),
              [&](const files::Entry& a, const files::Entry& b) { return order(a.name) < order(b.name); });
    const auto after = order(in.c_string());
    auto next = std::partition_point(entries.begin(), entries.end(),
                                     [&](const files::Entry& entry) { return order(entry.name) <= after; });
    Fields page;
    for (; next != entries.end() && ByteView(page).size() < kFindPage; ++next)
        ext::write_entry(page, *next);
    out.u8(next != entries.end() ? 1 : 0).bytes(page);
}

bool ExtensionService::handle_control(Op operation, Reader& in, Writer& out) {
    switch (operation) {
    case Op::PlcInfo:
        write_plc_info(out);
        return true;
    case Op::MemoryInfo:
        write_memory_info(out, Runtime::Access(peer_.runtime()).application());
        return true;
    case Op::SerialNumber:
        out.bytes(as_bytes(serial_number(peer_, static_cast<char>(in.u8()))));
        return true;
    case Op::ReadClock:
        ext::write_time(out, peer_.clock().now());
        return true;
    case Op::SetClock: {
        const DateTime time = ext::read_time(in);
        if (!time.valid())
            fail(Code::WrongParameter, "that is no time from 1980 to 2107");
        peer_.clock().set(time);
        peer_.journal().event("Date and time set");
        return true;
    }
    case Op::Run:
        peer_.run();
        return true;
    case Op::Reset:
        peer_.reset();
        return true;
    case Op::Command:
        out.bytes(as_bytes(peer_.shell().execute(in.c_string()).substr(0, ext::kMaxBlock)));
        return true;
    case Op::FileUpdate: {
        constexpr std::array kSteps = {"started", "cancelled", "finished"};
        const uint8_t step = in.u8();
        if (step >= kSteps.size())
            fail(Code::WrongParameter, "a file update has no step {}", step);
        peer_.journal().event(fmt::format("File update {}", kSteps[step]));
        peer_.drives().flush();
        return true;
    }
    case Op::BeginProject:
        peer_.runtime().while_stopped("a project download", CpuState::Load, CpuState::Load, CpuState::Reset,
                                      [&] { peer_.projects().begin_download(in.c_string()); });
        return true;
    case Op::Link:
        peer_.link();
        return true;
    case Op::SaveProject:
        peer_.save_project();
        return true;
    default:
        return false;
    }
}

}  // namespace lsl::peer
