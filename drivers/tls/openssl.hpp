#pragma once

#include <memory>
#include <string>

// What the files of this folder share in their use of OpenSSL.
namespace lsl::tls {

template <auto free>
struct Freer {
    template <typename T>
    void operator()(T* object) const {
        free(object);
    }
};

template <typename T, auto free>
using Owned = std::unique_ptr<T, Freer<free>>;

/// Call it before any other use of OpenSSL.
void start_openssl();
/// The first reason in this thread's error queue, which is emptied.
std::string take_openssl_error();
/// Throws Code::General unless a call succeeded that can fail only for lack of resources.
void require_openssl(bool succeeded);

}  // namespace lsl::tls
