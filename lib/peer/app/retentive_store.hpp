#pragma once

#include <map>

#include "peer/app/application.hpp"

namespace lsl::peer {

/// The values that outlast a run and the process: one file, replaced whole. Its format is in docs/peer.md.
/// Values whose names the application does not have stay in it, for the project that has them.
class RetentiveStore {
public:
    explicit RetentiveStore(Path file) : file_(std::move(file)) {}

    /// Gives the application its stored values. A damaged file throws Code::InvalidData and stays as it is.
    void restore(Application& application);
    /// Writes the file if a value has changed; it is on the disk when this returns.
    void save(Application& application);

    Bytes export_all() const;
    void import_all(ByteView content);
    /// A damaged file is kept under another name.
    void clear();

private:
    struct Value {
        bool is_string = false;
        Bytes content;
    };
    using Values = std::map<std::string, Value>;

    static Values parse(ByteView content);
    static Bytes serialise(const Values& values);
    Values load() const;
    void keep_if_damaged() const;

    Path file_;
    Values values_;
    /// For each of Application::retentive(), its entry.
    std::vector<Value*> current_;
    bool unsaved_ = false;
};

}  // namespace lsl::peer
