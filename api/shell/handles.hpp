#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

namespace lsl::api {

/// The objects behind the numbers that programs hold. A call keeps its object alive, so closing may race with
/// it.
template <typename T>
class Handles {
public:
    /// The lowest free number from `first` to `last`, as the vendor's functions give them; nothing if all are
    /// taken.
    std::optional<int64_t> add_lowest(std::shared_ptr<T> object, int64_t first, int64_t last) {
        const std::lock_guard lock(mutex_);
        int64_t handle = first;
        for (auto used = objects_.lower_bound(first); used != objects_.end() && used->first == handle; ++used)
            ++handle;
        if (handle > last)
            return std::nullopt;
        objects_.emplace(handle, std::move(object));
        return handle;
    }

    void add(int64_t handle, std::shared_ptr<T> object) {
        const std::lock_guard lock(mutex_);
        objects_.emplace(handle, std::move(object));
    }

    /// Null for an unknown handle.
    std::shared_ptr<T> find(int64_t handle) const {
        const std::lock_guard lock(mutex_);
        const auto found = objects_.find(handle);
        return found == objects_.end() ? nullptr : found->second;
    }

    std::shared_ptr<T> remove(int64_t handle) {
        const std::lock_guard lock(mutex_);
        auto node = objects_.extract(handle);
        return node ? std::move(node.mapped()) : nullptr;
    }

    std::map<int64_t, std::shared_ptr<T>> remove_all() {
        const std::lock_guard lock(mutex_);
        return std::exchange(objects_, {});
    }

private:
    mutable std::mutex mutex_;
    std::map<int64_t, std::shared_ptr<T>> objects_;
};

}  // namespace lsl::api
