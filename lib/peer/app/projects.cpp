#include "peer/app/projects.hpp"

#include "base/crc.hpp"
#include "base/text.hpp"

namespace lsl::peer {
namespace {

constexpr std::string_view kFolder = "C:\\LSLWORK";
constexpr std::string_view kSaved = "C:\\LSLWORK\\PROJECT.IMG";
constexpr size_t kMaxModules = 10'000;
/// Leaves room for the image's own fields.
constexpr size_t kMaxDownload = ProjectImage::kMaxSize - (1 << 20);

std::shared_ptr<const LinkedProject> linked(ProjectImage image, symbols::Project symbols) {
    uint32_t checksum = 0;
    for (const Bytes& module : image.modules)
        checksum += crc32(module);
    return std::make_shared<const LinkedProject>(LinkedProject{
        std::move(image), std::make_shared<const symbols::Project>(std::move(symbols)), checksum});
}

}  // namespace

std::shared_ptr<const LinkedProject> LinkedProject::from_path(const Path& path) {
    std::vector<symbols::ProjectFile> files = symbols::read_project_files(path);
    symbols::Project project = symbols::parse_project(files);
    ProjectImage image = ProjectImage::of(project.name, symbols::take_contents(std::move(files)));
    return linked(std::move(image), std::move(project));
}

std::shared_ptr<const LinkedProject> LinkedProject::from_image(ProjectImage image) {
    std::vector<symbols::ProjectFile> files;
    for (const Bytes& module : image.modules)
        files.push_back({fmt::format("module {}", files.size() + 1), module});
    symbols::Project project = symbols::parse_project(files);
    return linked(std::move(image), std::move(project));
}

void Projects::configure(std::shared_ptr<const LinkedProject> project) {
    const std::lock_guard lock(mutex_);
    loaded_ = configured_ = std::move(project);
}

std::shared_ptr<const LinkedProject> Projects::loaded() const {
    const std::lock_guard lock(mutex_);
    return loaded_;
}

bool Projects::download_pending() const {
    const std::lock_guard lock(mutex_);
    return download_.has_value();
}

void Projects::begin_download(std::string_view name) {
    if (name.empty() || name.size() > ProjectImage::kMaxName)
        fail(Code::WrongParameter, "a project's name has 1 to {} characters", ProjectImage::kMaxName);
    const std::lock_guard lock(mutex_);
    download_ = ProjectImage{std::string(name), {}};
    download_size_ = 0;
}

void Projects::add_module(Bytes module) {
    if (symbols::kind_of(module) == symbols::FileKind::Unknown)
        fail(Code::InvalidData,
             "a peer runs no compiled code; its modules are MaeExp.xml or MaeExp.txt, the .lcp and the .lcn "
             "files");
    const std::lock_guard lock(mutex_);
    if (!download_)
        fail(Code::InvalidProjectState, "no download has begun; call LoadPrj first");
    if (module.size() > kMaxDownload - download_size_ || download_->modules.size() >= kMaxModules)
        fail(Code::TooLong, "a project has at most {} modules and {} MiB", kMaxModules, kMaxDownload >> 20);
    download_size_ += module.size();
    download_->modules.push_back(std::move(module));
}

void Projects::link() {
    const std::lock_guard lock(mutex_);
    if (!download_)
        return;
    try {
        loaded_ = LinkedProject::from_image(*download_);
    } catch (const Error&) {
        ++link_errors_;
        throw;
    }
    download_.reset();
}

void Projects::save(Drives& drives) {
    const auto project = loaded();
    if (download_pending())
        fail(Code::InvalidProjectState, "the download is not linked; call LinkModules first");
    if (!project)
        fail(Code::InvalidProjectState, "no project is loaded, so there is none to save");
    drives.make_folder(kFolder, true, true);
    drives.write(kSaved, project->image.to_bytes());
    const std::lock_guard lock(mutex_);
    configured_.reset();
}

void Projects::reload(Drives& drives) {
    const std::lock_guard lock(mutex_);
    if (configured_ || !drives.exists(kSaved))
        loaded_ = configured_;
    else
        loaded_ =
            LinkedProject::from_image(ProjectImage::from_bytes(drives.read(kSaved, ProjectImage::kMaxSize)));
    download_.reset();
}

online::ProjectInfo Projects::info(uint32_t mask, uint32_t value, std::string_view own_name) const {
    const std::lock_guard lock(mutex_);
    online::ProjectInfo info;
    info.name = loaded_ ? loaded_->image.name : own_name;
    info.errors = link_errors_;
    const auto count = [&](uint32_t type, size_t modules, uint32_t checksum) {
        if ((type & mask) != value)
            return;
        info.modules += static_cast<uint32_t>(modules);
        info.checksum += checksum;
        info.module_types |= type;
    };
    count(online::kLoaderModules, 1, crc32(as_bytes("Loader")));
    count(online::kApplicationModules, loaded_ ? loaded_->image.modules.size() : 1,
          loaded_ ? loaded_->checksum : crc32(as_bytes(own_name)));
    return info;
}

}  // namespace lsl::peer
