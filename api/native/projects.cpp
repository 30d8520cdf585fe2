#include "base/immortal.hpp"
#include "base/log.hpp"
#include "lasal/inspect.h"
#include "native/native.hpp"
#include "protocol/project_image.hpp"
#include "shell/handles.hpp"

using namespace lsl;
using namespace lsl::api;

namespace {

/// A project, and its exported servers under their full names.
struct OpenProject {
    struct Listed {
        std::string name;
        const symbols::Object* object;
        const symbols::Server* server;
    };

    explicit OpenProject(const Path& path) : project(symbols::load_project(path)) {
        size_t count = 0;
        for (const symbols::Object& object : project.objects)
            count += object.servers.size();
        servers.reserve(count);
        for (const symbols::Object& object : project.objects)
            for (const symbols::Server& server : object.servers)
                if (server.exported)
                    servers.push_back({object.path + "." + server.name, &object, &server});
        for (const std::string& warning : project.warnings)
            log(LogLevel::Info, "warning: {}", warning);
    }

    const Listed& at(uint32_t index) const {
        if (index >= servers.size())
            fail(Code::WrongParameter, "the project has {} servers, so none has the index {}", servers.size(),
                 index);
        return servers[index];
    }

    const symbols::Project project;
    std::vector<Listed> servers;
};

Handles<OpenProject>& projects() {
    return immortal<Handles<OpenProject>>();
}

std::shared_ptr<OpenProject> require_open(std::shared_ptr<OpenProject> project) {
    if (!project)
        fail(Code::InvalidHandle,
             "the project is not open; it has been closed, or did not come from lasal_project_open");
    return project;
}

}  // namespace

lasal_status LASAL_CALL lasal_project_open(const char* path, lasal_project* project) {
    return status_of(__func__, [&] {
        *REQUIRED(project) = 0;
        const lasal_project handle = new_handle();
        projects().add(handle, std::make_shared<OpenProject>(path_from_utf8(REQUIRED(path))));
        *project = handle;
    });
}

lasal_status LASAL_CALL lasal_project_close(lasal_project project) {
    return status_of(__func__, [&] { require_open(projects().remove(project)); });
}

lasal_status LASAL_CALL lasal_project_size(lasal_project project, uint32_t* servers) {
    return status_of(__func__, [&] {
        *REQUIRED(servers) = static_cast<uint32_t>(require_open(projects().find(project))->servers.size());
    });
}

lasal_status LASAL_CALL lasal_project_server(lasal_project project, uint32_t index, lasal_server* server) {
    return status_of(__func__, [&] {
        const auto open = require_open(projects().find(project));
        const auto& [name, object, known] = open->at(index);
        *REQUIRED(server) = {name.c_str(), object->class_name.c_str(), to_public(known->type),
                             known->write_protected ? 1 : 0, known->retentive ? 1 : 0};
    });
}

lasal_status LASAL_CALL lasal_project_unit(lasal_project project, uint32_t index, lasal_unit* unit) {
    return status_of(__func__, [&] {
        *REQUIRED(unit) = {};
        const auto open = require_open(projects().find(project));
        if (const uint32_t place = open->at(index).server->unit) {
            const symbols::Unit& known = open->project.units[place - 1];
            *unit = {known.counts, known.name.c_str()};
        }
    });
}

lasal_status LASAL_CALL lasal_project_image(const char* path, lasal_value* image) {
    return status_of(__func__, [&] {
        *REQUIRED(image) = {};
        std::vector<symbols::ProjectFile> files = symbols::read_project_files(path_from_utf8(REQUIRED(path)));
        const std::string name = symbols::parse_project(files).name;
        *image = owned(LASAL_KIND_BYTES,
                       as_text(ProjectImage::of(name, symbols::take_contents(std::move(files))).to_bytes()));
    });
}
