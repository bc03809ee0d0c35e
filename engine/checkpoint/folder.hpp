#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/checkpoint/bytes.hpp"
#include "engine/checkpoint/file.hpp"

namespace staircase::engine {

/// What the header of every file says about the whole folder, so that no one file is needed to know it.
struct FolderLabel {
    /// What the folder is for. Zero asks for nothing in particular.
    Digest subject;
    /// The learning and the checking prime of a lift's first attempt, then of its second, and so on.
    std::array<std::uint64_t, 8> primes{};
};

/// The files of a checkpoint, as they were when it was opened. A process appends only to files that it has created, and
/// never changes or removes another, so any number may share a folder without locks. Members may run concurrently.
class Folder {
public:
    static constexpr std::size_t header_bytes = 112;

    /// Creates the folder with this label, or opens one that has its subject and keeps that one's primes. A call that
    /// is to give a proof has files of its own, and sees no others. Throws CheckpointRefused or CheckpointFailed.
    Folder(std::filesystem::path path, const FolderLabel& label, bool for_proof);

    const FolderLabel& label() const { return label_; }
    std::size_t file_count() const { return names_.size(); }
    bool has_files_of(std::string_view kind) const;

    /// Oldest first.
    std::vector<std::filesystem::path> files(std::string_view kind, const Digest& key) const;
    /// A new file with its header.
    std::unique_ptr<File> create(std::string_view kind, const Digest& key) const;

private:
    std::string stem_of(std::string_view kind, const Digest& key) const;
    void list_files();
    std::optional<FolderLabel> find_label() const;
    std::optional<FolderLabel> label_in(const std::string& name) const;
    [[noreturn]] void refuse(const std::string& reason, std::string_view hint) const;

    std::filesystem::path path_;
    FolderLabel label_;
    /// Comes before the kind in a file's name.
    std::string prefix_;
    std::vector<std::string> names_;
};

}  // namespace staircase::engine
