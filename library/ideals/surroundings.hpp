#pragma once

#include <functional>
#include <string>

namespace staircase::modular {
class Cluster;
}

namespace staircase::library {

/// What the project's own programs tell the library beyond the public options. It applies to the calls that the
/// constructing thread makes while it lives.
class Surroundings {
public:
    using WorkerHook = void (*)();

    /// `subject` describes all that decides the result. A checkpoint made for another is refused. `cluster` may be
    /// null. A worker thread calls `prepare_worker` whenever it joins a call.
    Surroundings(std::function<std::string()> subject, modular::Cluster* cluster, WorkerHook prepare_worker);
    Surroundings(const Surroundings&) = delete;
    Surroundings& operator=(const Surroundings&) = delete;
    ~Surroundings();

    /// Null in a user's program.
    static const Surroundings* current();

    std::string subject() const { return subject_(); }
    modular::Cluster* cluster() const { return cluster_; }
    WorkerHook worker_hook() const { return prepare_worker_; }

private:
    std::function<std::string()> subject_;
    modular::Cluster* cluster_;
    WorkerHook prepare_worker_;
    const Surroundings* outer_;
};

}  // namespace staircase::library
