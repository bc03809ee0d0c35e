#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>

namespace staircase::program {

struct Parcel {
    enum class Kind { input, message, complaint, farewell };

    /// The other end.
    std::size_t rank;
    Kind kind;
    std::string bytes;
};

/// MPI, as parcels of any length that keep their order between two ranks. No call waits, and transfers advance only
/// during calls. For one thread at a time. A failure of MPI ends the job.
class Wire {
public:
    /// Starts MPI, which a process can do only once.
    Wire();
    Wire(const Wire&) = delete;
    Wire& operator=(const Wire&) = delete;
    ~Wire();

    std::size_t rank() const { return rank_; }
    std::size_t size() const { return size_; }

    void send(Parcel parcel);
    std::optional<Parcel> receive();
    /// Whether a transfer is under way.
    bool is_busy() const;

    /// Ends MPI, once all ranks have received all that was sent.
    void close();

private:
    struct Transfers;

    std::size_t rank_ = 0;
    std::size_t size_ = 1;
    std::unique_ptr<Transfers> transfers_;
};

}  // namespace staircase::program
