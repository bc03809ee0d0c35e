#include "picture_file.hpp"

#include <sys/stat.h>

#include <filesystem>
#include <sstream>

#include "invocation.hpp"

namespace staircase::program {

namespace {

std::filesystem::path place_of(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
}

/// Files that exist, and pipes, are known by their inodes, whatever they are called.
bool is_same_place(const std::string& a, const std::string& b) {
    struct stat first {};
    struct stat second {};
    if (::stat(a.c_str(), &first) != 0 || ::stat(b.c_str(), &second) != 0) return place_of(a) == place_of(b);
    return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

void refuse_taken_place(const std::string& plot, const Invocation& invocation) {
    const auto named = [](const std::string& path, const char* stream) { return path == "-" ? stream : path; };
    const std::string picture = named(plot, "/dev/stdout");
    if (is_same_place(picture, "/dev/null")) return;
    if (is_same_place(picture, named(invocation.value("--output").value_or("-"), "/dev/stdout"))) {
        throw InputError(
            "the picture and the result would go to the same place\nhint: name two files with --plot and -o");
    }
    std::error_code ignored;
    if (std::filesystem::is_regular_file(picture, ignored) &&
        is_same_place(picture, named(invocation.positional("FILE"), "/dev/stdin"))) {
        throw InputError("the picture would replace the input\nhint: name another file with --plot");
    }
}

}  // namespace

PictureFile::PictureFile(const Invocation& invocation) {
    const auto path = invocation.value("--plot");
    if (!path) return;
    output_.emplace(path).prepare();
    refuse_taken_place(*path, invocation);
}

void PictureFile::draw(const std::function<void(std::ostream&)>& plot) {
    if (!output_) return;
    std::ostringstream picture;
    plot(picture);
    output_->deliver([&](std::ostream& stream) { stream << picture.view(); });
}

}  // namespace staircase::program
