#include "library/ideals/surroundings.hpp"

#include <utility>

namespace staircase::library {

namespace {

thread_local const Surroundings* innermost = nullptr;

}  // namespace

Surroundings::Surroundings(std::function<std::string()> subject, modular::Cluster* cluster, WorkerHook prepare_worker)
    : subject_(std::move(subject)),
      cluster_(cluster),
      prepare_worker_(prepare_worker),
      outer_(std::exchange(innermost, this)) {}

Surroundings::~Surroundings() {
    innermost = outer_;
}

const Surroundings* Surroundings::current() {
    return innermost;
}

}  // namespace staircase::library
