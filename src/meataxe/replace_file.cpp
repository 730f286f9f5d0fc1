#include "meataxe/replace_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "runtime/error.hpp"

namespace monster::meataxe {
namespace {

namespace fs = std::filesystem;

// A new file, removed again unless it is renamed. While it lives, a write past the limit on file
// sizes fails instead of ending the process.
struct Draft {
  std::string name;
  int descriptor = -1;
  struct sigaction old_action = {};

  Draft() {
    struct sigaction ignore = {};
    ignore.sa_handler = SIG_IGN;
    sigaction(SIGXFSZ, &ignore, &old_action);
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (descriptor >= 0) close(descriptor);
    if (!name.empty()) unlink(name.c_str());
    sigaction(SIGXFSZ, &old_action, nullptr);
  }
};

fs::path link_target(fs::path path) {
  std::error_code error;
  for (int depth = 0; depth < 40 && fs::is_symlink(path, error); ++depth) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

}  // namespace

void replace_file(const std::string& path, std::string_view contents) {
  const auto require = [&path](bool done) {
    if (!done) fail("cannot write \"", path, "\": ", std::strerror(errno));
  };
  struct stat old = {};
  const bool exists = stat(path.c_str(), &old) == 0;
  require(exists || errno == ENOENT);
  if (exists && !S_ISREG(old.st_mode)) fail("cannot write \"", path, "\": not an ordinary file");
  require(!exists || access(path.c_str(), W_OK) == 0);

  const fs::path target = link_target(path);
  const std::string stem = target.parent_path() / (".monster-" + std::to_string(getpid()) + "-");
  Draft draft;
  for (int attempt = 0; draft.descriptor < 0; ++attempt) {
    const std::string name = stem + std::to_string(attempt);
    draft.descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    require(draft.descriptor >= 0 || (errno == EEXIST && attempt < 1000));
    if (draft.descriptor >= 0) draft.name = name;
  }
  if (exists) fchmod(draft.descriptor, old.st_mode & 0777);  // not every file system has modes
  while (!contents.empty()) {
    poll_interrupt();
    const ssize_t written =
        write(draft.descriptor, contents.data(), std::min<size_t>(contents.size(), 1 << 24));
    require(written >= 0 || errno == EINTR);
    contents.remove_prefix(std::max<ssize_t>(written, 0));
  }
  require(fsync(draft.descriptor) == 0 || errno == EINVAL);
  require(std::rename(draft.name.c_str(), target.c_str()) == 0);
  draft.name.clear();
}

}  // namespace monster::meataxe
