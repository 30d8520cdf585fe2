#pragma once

#include "client/transfer.hpp"
#include "protocol/project_image.hpp"

// A controller's state, and what changes it. All but project_info() need a peer.
namespace lsl::client {

/// Counts the modules whose type, ANDed with `mask`, equals `value`.
struct ModuleFilter {
    uint32_t mask = 0;
    uint32_t value = 0;
};

online::ProjectInfo project_info(Connection& connection, ModuleFilter filter = {});

/// In the layouts of LslGetPLCInfo and LslGetMemInfo.
Bytes plc_info(Connection& connection);
Bytes memory_info(Connection& connection);
/// Of a drive, or of the controller if `drive` is 0.
std::string serial_number(Connection& connection, char drive);
DateTime read_clock(Connection& connection);
void set_clock(Connection& connection, const DateTime& time);

void run(Connection& connection);
void reset(Connection& connection);
/// Runs a line of the controller's command line and returns what it prints, both in UTF-8.
std::string run_command(Connection& connection, std::string_view line);
/// 0 starts, 1 cancels and 2 ends an update of several files.
void announce_file_update(Connection& connection, uint32_t step);

// A project download: begin, a module at a time, link. The CPU must not run.
void begin_project(Connection& connection, std::string_view name);
void load_module(Connection& connection, ByteView module, const Progress& progress);
void link_project(Connection& connection);
void save_project(Connection& connection);
/// Begins the project and loads its modules; each counts as one block of the progress.
void load_image(Connection& connection, const ProjectImage& image, const Progress& progress);

void install_os(Connection& connection, const Path& image, const Progress& progress);

}  // namespace lsl::client
