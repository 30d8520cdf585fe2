#pragma once

#include "peer/app/runtime.hpp"
#include "peer/net/file_handles.hpp"
#include "peer/net/frame_budget.hpp"
#include "protocol/extension.hpp"

namespace lsl::peer {

class Peer;

/// The operations of the extension, for one Online connection.
class ExtensionService {
public:
    /// The remote code of the error that becomes ext::Outcome::OtherRun.
    static constexpr int32_t kOtherRun = 2;

    ExtensionService(Peer& peer, FrameBudget::Loan& loan);

    /// Appends the result to `reply`.
    void handle(Reader& in, Bytes& reply);
    /// Throws if the connection has bound itself to a run that is over.
    void require_bound_run(const Runtime::Access& access) const;

private:
    bool handle_memory(ext::Op operation, Reader& in, Writer& out);
    bool handle_transfer(ext::Op operation, Reader& in, Bytes& reply);
    bool handle_drives(ext::Op operation, Reader& in, Writer& out);
    bool handle_control(ext::Op operation, Reader& in, Writer& out);
    uint32_t begin_upload(Reader& in);
    void find(Reader& in, Writer& out);

    Peer& peer_;
    FrameBudget::Loan& loan_;
    FileHandles handles_;
    std::optional<uint32_t> bound_run_;
};

}  // namespace lsl::peer
