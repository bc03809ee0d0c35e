#include "picture_file.hpp"

#include <filesystem>
#include <sstream>

#include "invocation.hpp"

namespace staircase::program {

namespace {

std::filesystem::path place_of(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
}

}  // namespace

PictureFile::PictureFile(const Invocation& invocation) {
    const auto path = invocation.value("--plot");
    if (!path) return;
    output_.emplace(path).prepare();
    if (*path != "/dev/null" && place_of(*path) == place_of(invocation.value("--output").value_or("-"))) {
        throw InputError(
            "the picture and the result would go to the same place\nhint: name two files with --plot and -o");
    }
}

void PictureFile::draw(const std::function<void(std::ostream&)>& plot) {
    if (!output_) return;
    std::ostringstream picture;
    plot(picture);
    output_->deliver([&](std::ostream& stream) { stream << picture.view(); });
}

}  // namespace staircase::program
