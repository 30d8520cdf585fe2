#pragma once

#include <mutex>

#include "peer/os/drives.hpp"
#include "protocol/online.hpp"
#include "protocol/project_image.hpp"
#include "symbols/project.hpp"

namespace lsl::peer {

/// A project, linked and ready to run. Its modules are its data files; none of them is code.
struct LinkedProject {
    ProjectImage image;
    std::shared_ptr<const symbols::Project> symbols;
    uint32_t checksum = 0;

    static std::shared_ptr<const LinkedProject> from_path(const Path& path);
    static std::shared_ptr<const LinkedProject> from_image(ProjectImage image);
};

/// Which project is loaded, which is being downloaded, and which is saved. For any thread.
class Projects {
public:
    /// The project that the owner named. It is the one after each boot, until another is saved.
    void configure(std::shared_ptr<const LinkedProject> project);
    /// Null if there is none.
    std::shared_ptr<const LinkedProject> loaded() const;
    bool download_pending() const;

    void begin_download(std::string_view name);
    void add_module(Bytes module);
    /// Makes the download the loaded project. Without a download there is nothing to do.
    void link();

    void save(Drives& drives);
    /// Forgets what was not saved: loads the configured project, or else the saved one, if there is one.
    void reload(Drives& drives);

    /// `own_name` stands for an application that has no project.
    online::ProjectInfo info(uint32_t mask, uint32_t value, std::string_view own_name) const;

private:
    mutable std::mutex mutex_;
    std::shared_ptr<const LinkedProject> configured_;
    std::shared_ptr<const LinkedProject> loaded_;
    std::optional<ProjectImage> download_;
    size_t download_size_ = 0;
    uint32_t link_errors_ = 0;
};

}  // namespace lsl::peer
